<script setup lang="ts">
import { computed, useTemplateRef } from 'vue';
import { percentIn, startDrag } from './drag';
import { drawStroke, nearestStop, snapToBorder, tidyStrength, type GraphPoint } from './ramp-stroke';
import StrengthField from './StrengthField.vue';

const strengths = defineModel<number[]>({ required: true });
const graph = useTemplateRef('graph');
const percentAt = (index: number): number => (100 * index) / (strengths.value.length - 1);
const points = computed(() =>
  strengths.value.map((strength, index) => `${percentAt(index)},${1 - strength}`).join(' '),
);

/** What each key adds to a handle's strength, as on a range input. */
const KEY_STEPS: Record<string, number> = {
  ArrowUp: 0.01,
  ArrowRight: 0.01,
  ArrowDown: -0.01,
  ArrowLeft: -0.01,
  PageUp: 0.1,
  PageDown: -0.1,
  End: 1,
  Home: -1,
};

/** A drag that strays sideways by less than this share of the graph moves one stop. A wider one draws a line. */
const SIDEWAYS_SLACK = 0.05;

const withStrength = (list: number[], index: number, strength: number): number[] =>
  list.map((old, at) => (at === index ? strength : old));

function pointOf(event: PointerEvent): GraphPoint {
  const [x, y] = percentIn(graph.value as HTMLElement, event);
  return snapToBorder({ position: x / 100, strength: 1 - y / 100 });
}

function drag(down: PointerEvent, handle?: HTMLElement): void {
  if (down.button !== 0) return;
  const before = strengths.value;
  const start = pointOf(down);
  const stop = nearestStop(before, start.position);
  const movedTo = ({ strength }: GraphPoint): number[] => withStrength(before, stop, tidyStrength(strength));
  // The whole stroke is kept, so that its start counts too once the drag turns out to be a line.
  let line = before;
  let last = start;
  let isDrawing = false;

  // A click on a handle only focuses it.
  if (handle) handle.focus();
  else strengths.value = movedTo(start);
  startDrag(down, {
    move(event) {
      const point = pointOf(event);
      line = drawStroke(line, last, point);
      last = point;
      isDrawing ||= Math.abs(point.position - start.position) > SIDEWAYS_SLACK;
      strengths.value = isDrawing ? line : movedTo(point);
    },
    cancel: () => (strengths.value = before),
  });
}

function press(event: KeyboardEvent, index: number): void {
  if (!(event.key in KEY_STEPS)) return;
  event.preventDefault();
  strengths.value = withStrength(
    strengths.value,
    index,
    tidyStrength(strengths.value[index] + KEY_STEPS[event.key]),
  );
}
</script>

<template>
  <div class="editor">
    <div class="y-axis"><span>1</span><span class="name">Strength</span><span>0</span></div>
    <div ref="graph" class="graph" @pointerdown="drag($event)">
      <svg viewBox="0 0 100 1" preserveAspectRatio="none" aria-hidden="true">
        <polygon :points="`0,1 ${points} 100,1`" />
        <polyline :points />
      </svg>
      <div
        v-for="(strength, index) in strengths"
        :key="index"
        class="handle"
        role="slider"
        tabindex="0"
        aria-orientation="vertical"
        aria-valuemin="0"
        aria-valuemax="1"
        :aria-valuenow="strength"
        :aria-label="`Handle at ${percentAt(index)}%`"
        :style="{ left: `${percentAt(index)}%`, top: `${100 - 100 * strength}%` }"
        @pointerdown.stop="drag($event, $event.currentTarget as HTMLElement)"
        @keydown="press($event, index)"
      />
    </div>
    <div class="stops">
      <div v-for="(strength, index) in strengths" :key="index">
        {{ percentAt(index) }}%
        <StrengthField
          :model-value="strength"
          :label="`Strength at ${percentAt(index)}%`"
          @update:model-value="strengths = withStrength(strengths, index, $event)"
        />
      </div>
    </div>
    <div class="x-name">Position along the ramp</div>
  </div>
</template>

<style scoped>
.editor {
  --field-width: 44px;
  display: grid;
  grid-template-columns: auto minmax(0, 1fr);
  gap: 12px 14px;
  margin: 24px 14px 14px 0;
  color: var(--vp-c-text-2);
  font-size: 13px;
  line-height: 1.4;
}
.y-axis {
  display: flex;
  flex-direction: column;
  align-items: center;
  justify-content: space-between;
  margin-block: -0.7em;
}
.name {
  writing-mode: vertical-rl;
  rotate: 180deg;
}
.graph {
  position: relative;
  height: 140px;
  background: var(--vp-c-bg);
  cursor: crosshair;
  touch-action: none;
  user-select: none;
}
svg {
  width: 100%;
  height: 100%;
  overflow: visible;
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
.handle {
  position: absolute;
  width: 26px;
  height: 26px;
  margin: -13px;
  /* The border is invisible, and makes the handle easier to grab. */
  border: 6px solid transparent;
  border-radius: 50%;
  background: var(--series-0) padding-box;
  cursor: ns-resize;
}
.handle:focus-visible {
  outline: 2px solid var(--vp-c-brand-1);
}
/* Each field is centred under its handle. */
.stops {
  display: flex;
  grid-column: 2;
  justify-content: space-between;
  margin-inline: calc(var(--field-width) / -2);
  text-align: center;
}
.stops > div {
  width: var(--field-width);
}
.x-name {
  grid-column: 2;
  margin-top: -6px;
  text-align: center;
}
</style>
