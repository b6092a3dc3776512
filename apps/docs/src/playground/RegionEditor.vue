<script setup lang="ts">
import type { Region, Size } from '@gpu-blur/math';
import { computed, nextTick, useTemplateRef } from 'vue';
import { percentIn, startDrag } from '../components/drag';
import { moved, resized, spanned, type Point } from './boxes';
import { boxOf, fitShape, parseShape, rectangle, splitShapes, type Box } from './regions';

interface Outline {
  /** Its place in the list of shapes. */
  index: number;
  region: Region;
  box: Box;
}

const { size } = defineProps<{ size: Size }>();
const text = defineModel<string>({ required: true });
const surface = useTemplateRef('surface');

const CORNERS: Point[] = [
  [0, 0],
  [1, 0],
  [0, 1],
  [1, 1],
];
const ARROWS: Record<string, Point> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};
const NEW_BOX = { x: 35, y: 35, width: 30, height: 30 };
/** A pointer that moves fewer pixels than this was clicked, not dragged. */
const DRAG_THRESHOLD = 4;

const shapes = computed(() => splitShapes(text.value));
const outlines = computed(() =>
  shapes.value.flatMap((shape, index): Outline[] => {
    const region = parseShape(shape, size);
    return region ? [{ index, region, box: boxOf(region, size) }] : [];
  }),
);

/** Replaces, appends or, with no `shape`, removes one shape. The others stay as they were typed. */
function setShape(index: number, shape?: string): void {
  text.value = [
    ...shapes.value.slice(0, index),
    ...(shape ? [shape] : []),
    ...shapes.value.slice(index + 1),
  ].join(', ');
}

async function focusShape(index: number): Promise<void> {
  await nextTick();
  surface.value?.querySelector<HTMLElement>(`[data-index="${index}"]`)?.focus({ preventScroll: true });
}

function dragShape(down: PointerEvent, index: number, shapeFor: (start: Point, now: Point) => string): void {
  const [area, before] = [surface.value as HTMLElement, text.value];
  const start = percentIn(area, down);
  let hasMoved = false;
  void focusShape(index);
  startDrag(down, {
    move(event) {
      hasMoved ||= Math.hypot(event.clientX - down.clientX, event.clientY - down.clientY) >= DRAG_THRESHOLD;
      if (!hasMoved) return;
      setShape(index, shapeFor(start, percentIn(area, event)));
      void focusShape(index);
    },
    cancel: () => (text.value = before),
  });
}

function draw(down: PointerEvent): void {
  dragShape(down, shapes.value.length, (start, now) => rectangle(spanned(start, now)));
}

/** Moves the outline or, given a corner, resizes it. */
function reshape(down: PointerEvent, { index, region, box }: Outline, corner?: Point): void {
  dragShape(down, index, (start, now) => {
    const distance: Point = [now[0] - start[0], now[1] - start[1]];
    return fitShape(region, corner ? resized(box, corner, distance) : moved(box, distance), size);
  });
}

function remove(index: number): void {
  setShape(index);
  void focusShape(Math.max(index - 1, 0));
}

function press(event: KeyboardEvent, { index, region, box }: Outline): void {
  const step = ARROWS[event.key];
  if (step)
    setShape(index, fitShape(region, event.shiftKey ? resized(box, [1, 1], step) : moved(box, step), size));
  else if (event.key === 'Delete' || event.key === 'Backspace') remove(index);
  else return;
  event.preventDefault();
}

function add(): void {
  const index = shapes.value.length;
  setShape(index, rectangle(NEW_BOX));
  void focusShape(index);
}

defineExpose({ add });
</script>

<template>
  <div ref="surface" class="surface" @pointerdown.self="draw">
    <div
      v-for="outline in outlines"
      :key="outline.index"
      class="region"
      role="group"
      tabindex="0"
      :data-index="outline.index"
      :aria-label="`Region ${outline.index + 1}. Arrow keys move it, and with Shift they resize it.`"
      :style="{
        left: `${outline.box.x}%`,
        top: `${outline.box.y}%`,
        width: `${outline.box.width}%`,
        height: `${outline.box.height}%`,
      }"
      @pointerdown.self="reshape($event, outline)"
      @keydown="press($event, outline)"
    >
      <span
        v-for="corner in CORNERS"
        :key="String(corner)"
        class="corner"
        :style="{
          left: `${100 * corner[0]}%`,
          top: `${100 * corner[1]}%`,
          cursor: corner[0] === corner[1] ? 'nwse-resize' : 'nesw-resize',
        }"
        @pointerdown="reshape($event, outline, corner)"
      />
      <button
        :class="{ inside: outline.box.y < 10 }"
        :aria-label="`Remove region ${outline.index + 1}`"
        @click="remove(outline.index)"
      >
        ×
      </button>
    </div>
  </div>
</template>

<style scoped>
.surface {
  position: absolute;
  inset: 0;
  overflow: clip;
  cursor: crosshair;
  touch-action: pan-y;
}
.region {
  position: absolute;
  outline: 1px dashed #fff;
  box-shadow: 0 0 0 1px #0008;
  cursor: move;
  touch-action: none;
}
.region:focus-within {
  outline: 2px solid #fff;
  box-shadow: 0 0 0 3px #0008;
}
.corner {
  position: absolute;
  width: 22px;
  height: 22px;
  margin: -11px;
  /* The border is invisible, and makes the corner easier to grab. */
  border: 6px solid transparent;
  background: #fff padding-box;
  box-shadow: inset 0 0 0 1px #000a;
}
button {
  position: absolute;
  bottom: calc(100% + 6px);
  left: calc(50% - 12px);
  width: 24px;
  height: 24px;
  border-radius: 50%;
  background: #000c;
  color: #fff;
  font-size: 16px;
  line-height: 1;
}
/* Near the top of the image there is no room above the region. */
button.inside {
  top: 6px;
}
.region:not(:focus-within) button {
  visibility: hidden;
}
</style>
