<script setup lang="ts">
import { useTemplateRef } from 'vue';
import { percentIn, startDrag } from '../components/drag';

/** How much of the width, in percent, shows the original. */
const split = defineModel<number>({ required: true });
const area = useTemplateRef('area');

function drag(down: PointerEvent): void {
  const [element, before] = [area.value as HTMLElement, split.value];
  startDrag(down, {
    move: (event) => (split.value = Math.min(Math.max(Math.round(percentIn(element, event)[0]), 0), 100)),
    cancel: () => (split.value = before),
  });
}
</script>

<template>
  <div ref="area" class="sides">
    <div :style="{ width: `${split}%` }"><span>Original</span></div>
    <div :style="{ width: `${100 - split}%`, textAlign: 'right' }"><span>Blurred</span></div>
    <div class="divider" :style="{ left: `${split}%` }" @pointerdown="drag" />
  </div>
</template>

<style scoped>
.sides {
  display: flex;
  position: absolute;
  inset: 0;
  overflow: clip;
  pointer-events: none;
}
.sides > div:not(.divider) {
  overflow: clip;
}
span {
  display: inline-block;
  margin: 8px;
  padding: 0 10px;
  border-radius: 12px;
  background: #000c;
  color: #fff;
  font-size: 12px;
  font-weight: 600;
  line-height: 24px;
}
.divider {
  position: absolute;
  inset-block: 0;
  width: 2px;
  margin-left: -1px;
  background: #fff;
  box-shadow: 0 0 6px #0008;
}
/* Only the knob takes the pointer, so that a region can be drawn across the line. */
.divider::after {
  content: '↔';
  position: absolute;
  top: calc(50% - 16px);
  left: -15px;
  width: 32px;
  border-radius: 50%;
  background: #fff;
  box-shadow: 0 0 6px #0008;
  color: #222;
  line-height: 32px;
  text-align: center;
  cursor: ew-resize;
  pointer-events: auto;
  touch-action: none;
}
</style>
