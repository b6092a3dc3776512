<script setup lang="ts">
import { scaleLinear, scaleLog } from 'd3-scale';
import { computed, onBeforeUnmount, onMounted, ref, useTemplateRef } from 'vue';

export interface Series {
  name: string;
  points: [x: number, y: number][];
  /** Default `line`. */
  mark?: 'line' | 'bar' | 'stem' | 'dots';
}

const props = defineProps<{ title: string; series: Series[]; xLabel: string; log?: boolean }>();
const [HEIGHT, LEFT, BOTTOM] = [230, 44, 38];

// Drawn at its real width, so that the text keeps its size on a phone.
const figure = useTemplateRef('figure');
const width = ref(640);
let resizing: ResizeObserver | undefined;
onMounted(() => {
  resizing = new ResizeObserver(([entry]) => (width.value = entry.contentRect.width));
  if (figure.value) resizing.observe(figure.value);
});
onBeforeUnmount(() => resizing?.disconnect());

const axes = computed(() => {
  const [xs, ys] = [0, 1].map((axis) =>
    props.series.flatMap(({ points }) => points.map((point) => point[axis])),
  );
  const pad = props.log ? 0 : 0.6;
  const scale = props.log ? scaleLog : scaleLinear;
  const x = scale([Math.min(...xs) - pad, Math.max(...xs) + pad], [LEFT, width.value - 14]);
  const y = scale(props.log ? [0.8 * Math.min(...ys), 1.2 * Math.max(...ys)] : [0, 1.05 * Math.max(...ys)], [
    HEIGHT - BOTTOM,
    8,
  ]);
  const yTicks = props.log
    ? [0.3, 1, 3, 10, 30, 100, 300].filter((tick) => y(tick) > 0 && y(tick) < HEIGHT - BOTTOM)
    : y.ticks(4);
  return {
    x,
    y,
    yTicks,
    xTicks: props.log ? [...new Set(xs)] : x.ticks(width.value / 70).filter(Number.isInteger),
  };
});

function path({ points, mark }: Series): string {
  const { x, y } = axes.value;
  const upright = mark === 'bar' || mark === 'stem';
  return points
    .map(([a, b], index) => (upright ? `M${x(a)} ${y(0)}V${y(b)}` : `${index ? 'L' : 'M'}${x(a)} ${y(b)}`))
    .join('');
}
</script>

<template>
  <figure ref="figure">
    <figcaption>
      <b>{{ title }}</b>
      <span v-for="({ name }, index) in series" :key="name"
        ><i :style="{ background: `var(--series-${index})` }" />{{ name }}</span
      >
    </figcaption>
    <svg :viewBox="`0 0 ${width} ${HEIGHT}`" role="img" :aria-label="title">
      <g v-for="tick in axes.yTicks" :key="tick">
        <path :d="`M${LEFT} ${axes.y(tick)}H${width}`" stroke="var(--vp-c-divider)" />
        <text :x="LEFT - 6" :y="axes.y(tick) + 4" text-anchor="end">{{ tick }}</text>
      </g>
      <text v-for="tick in axes.xTicks" :key="tick" :x="axes.x(tick)" :y="HEIGHT - 22" text-anchor="middle">
        {{ tick }}
      </text>
      <text :x="(width + LEFT) / 2" :y="HEIGHT - 4" text-anchor="middle">{{ xLabel }}</text>
      <g v-for="(each, index) in series" :key="each.name" :color="`var(--series-${index})`">
        <path
          :d="path(each)"
          fill="none"
          stroke="currentColor"
          :stroke-width="each.mark === 'bar' ? Math.max(0.86 * (axes.x(1) - axes.x(0)), 1) : 2"
          :opacity="each.mark === 'bar' ? 0.55 : 1"
        />
        <template v-if="each.mark === 'stem' || each.mark === 'dots'">
          <circle
            v-for="[a, b] in each.points"
            :key="a"
            :cx="axes.x(a)"
            :cy="axes.y(b)"
            r="3.5"
            fill="currentColor"
          />
        </template>
      </g>
    </svg>
  </figure>
</template>

<style scoped>
figure {
  margin: 14px 0 0;
}
figcaption {
  display: flex;
  flex-wrap: wrap;
  gap: 0 14px;
  font-size: 13px;
}
figcaption b {
  width: 100%;
  font-size: 14px;
}
i {
  display: inline-block;
  width: 10px;
  height: 10px;
  margin-right: 5px;
  border-radius: 50%;
}
text {
  fill: var(--vp-c-text-2);
  font-size: 12px;
}
</style>
