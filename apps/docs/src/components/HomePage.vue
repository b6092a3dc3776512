<script setup lang="ts">
import { computed, ref } from 'vue';
import RangeField from './RangeField.vue';

const sigma = ref(18);
const focus = ref([62, 62]);
const ramp = computed(() => `radial-gradient(circle at ${focus.value[0]}% ${focus.value[1]}%, 0 20%, 1 80%)`);
const code = computed(
  () =>
    `<gpu-blur sigma="${sigma.value}" light="linear" ramp="${ramp.value}">\n  <img src="harbour.jpg" alt="A harbour at dusk">\n</gpu-blur>`,
);

function follow({ currentTarget, clientX, clientY }: PointerEvent): void {
  const { x, y, width, height } = (currentTarget as HTMLElement).getBoundingClientRect();
  focus.value = [(clientX - x) / width, (clientY - y) / height].map((share) => Math.round(100 * share));
}

const FEATURES = [
  [
    'Sigma means sigma',
    'Within 2 levels of the exact Gaussian at every pixel, borders included. No faded edges, no dark halos, no shimmer.',
    '/compare',
    'See it beside CSS',
  ],
  [
    'Wider is cheaper',
    'A wide blur costs little more than copying the image, so it can run on every frame of a video.',
    '/performance',
    'Read the figures',
  ],
  [
    'More than CSS can do',
    'Progressive blur, depth maps, faces and number plates, frosted glass, and camera backgrounds.',
    '/guide/recipes',
    'Take a recipe',
  ],
  [
    'The same result anywhere',
    'WebGL2 where there is a GPU. WebAssembly SIMD in Node, in workers, and where there is none.',
    '/guide/node',
    'Blur on a server',
  ],
];
</script>

<template>
  <main class="wide vp-doc">
    <header>
      <h1>The Gaussian blur <em>you asked for.</em></h1>
      <div>
        <p>
          One tag for images and video. Exact to the borders, at any sigma, at close to the cost of a copy.
        </p>
        <div class="actions">
          <a class="pill primary" href="/guide/install.html">Get started</a>
          <a class="pill" href="/playground.html">Try your own photo</a>
        </div>
      </div>
    </header>
    <gpu-blur :sigma :ramp light="linear" cover="none" @pointermove="follow" @pointerdown="follow">
      <img
        src="/city.svg"
        alt="A harbour at dusk, sharp only around the pointer"
        width="1600"
        height="1000"
      />
    </gpu-blur>
    <div class="under">
      <pre class="snippet" tabindex="0">{{ code }}</pre>
      <div>
        <RangeField v-model="sigma" label="Sigma" :max="60" />
        <p class="note">Point at the image to focus.</p>
      </div>
    </div>
    <div class="features">
      <section v-for="[title, text, link, action] in FEATURES" :key="title">
        <h2>{{ title }}</h2>
        <p>{{ text }}</p>
        <a :href="`${link}.html`">{{ action }}</a>
      </section>
    </div>
  </main>
</template>

<style scoped>
header,
.under {
  display: grid;
  gap: 8px 40px;
  align-items: center;
}
header {
  margin-bottom: 28px;
}
h1 {
  font-size: clamp(36px, 5vw, 58px);
  font-weight: 800;
  line-height: 1.04;
  letter-spacing: -0.035em;
}
em {
  display: block;
  color: var(--series-0);
  font-style: normal;
}
header p {
  margin: 8px 0 16px;
  color: var(--vp-c-text-2);
  font-size: 18px;
}
img {
  width: 100%;
  height: clamp(300px, 40vw, 470px);
  border-radius: 18px;
  object-fit: cover;
  object-position: 62% 84%;
}
gpu-blur {
  cursor: crosshair;
  touch-action: pan-y;
}
.features {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(230px, 1fr));
  gap: 32px;
  margin-top: 40px;
}
h2 {
  margin: 0;
  padding-top: 16px;
  font-size: 18px;
}
section p {
  margin: 6px 0;
  color: var(--vp-c-text-2);
  font-size: 15px;
  line-height: 1.55;
}
@media (min-width: 860px) {
  header {
    grid-template-columns: 3fr 2fr;
  }
  .under {
    grid-template-columns: minmax(0, 1fr) 250px;
  }
}
</style>
