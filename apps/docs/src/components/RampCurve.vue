<script setup lang="ts">
import { computed } from 'vue';

const strengths = defineModel<number[]>({ required: true });
const last = computed(() => strengths.value.length - 1);
const points = computed(() =>
  strengths.value.map((strength, index) => `${(100 * index) / last.value},${1 - strength}`).join(' '),
);

function set(index: number, strength: number): void {
  const tidy = Math.round(100 * Math.min(Math.max(strength, 0), 1)) / 100;
  strengths.value = strengths.value.map((old, at) => (at === index ? tidy : old));
}

/** Dragging across the graph moves each stop that the pointer passes. */
function draw({ buttons, clientX, clientY, currentTarget }: PointerEvent): void {
  const { left, top, width, height } = (currentTarget as Element).getBoundingClientRect();
  if (buttons) set(Math.round((last.value * (clientX - left)) / width), 1 - (clientY - top) / height);
}
</script>

<template>
  <svg
    viewBox="0 0 100 1"
    preserveAspectRatio="none"
    role="img"
    aria-label="The ramp; drag to draw it"
    @pointerdown="draw"
    @pointermove="draw"
  >
    <polygon :points="`0,1 ${points} 100,1`" />
    <polyline :points />
  </svg>
  <div class="stops">
    <input
      v-for="(strength, index) in strengths"
      :key="index"
      type="number"
      min="0"
      max="1"
      step="0.05"
      :value="strength"
      :aria-label="`Strength at ${(100 * index) / last}%`"
      @input="set(index, Number(($event.target as HTMLInputElement).value))"
    />
  </div>
</template>

<style scoped>
svg {
  width: 100%;
  height: 120px;
  margin-top: 14px;
  overflow: visible;
  background: var(--vp-c-bg);
  cursor: crosshair;
  touch-action: none;
}
polygon {
  fill: var(--vp-c-brand-soft);
}
polyline {
  fill: none;
  stroke: var(--series-0);
  stroke-width: 2;
  vector-effect: non-scaling-stroke;
}
.stops {
  display: flex;
  justify-content: space-between;
  gap: 4px;
  margin: 6px 0 14px;
}
input {
  width: 4em;
  min-width: 0;
  padding: 2px 4px;
  border: 1px solid var(--vp-c-border);
  border-radius: 6px;
}
input:focus-visible {
  outline: 2px solid var(--vp-c-brand-1);
}
</style>
