<script setup lang="ts">
import { backdropLayers } from '@gpu-blur/math';
import { computed, reactive } from 'vue';
import CopyButton from './CopyButton.vue';
import { layersCode } from './layers-code';
import RampCurve from './RampCurve.vue';
import RangeField from './RangeField.vue';
import SelectField from './SelectField.vue';

const DIRECTIONS = ['to bottom', 'to top', 'to right', 'to left', 'from the centre'];

/** The layers are in percent, so the width matters little. */
const WIDTH = 640;

const form = reactive({
  sigma: 16,
  height: 160,
  direction: DIRECTIONS[0],
  strengths: [1, 0.75, 0.5, 0.25, 0],
});
const ramp = computed(() =>
  form.direction.startsWith('to')
    ? `linear-gradient(${form.direction}, ${form.strengths.join(', ')})`
    : `radial-gradient(${form.strengths.join(', ')})`,
);
const layers = computed(() =>
  backdropLayers({ width: WIDTH, height: form.height }, { sigma: form.sigma, ramp: ramp.value }),
);
const code = computed(() => layersCode(layers.value));
</script>

<template>
  <div class="panel">
    <div class="controls">
      <RangeField v-model="form.sigma" label="Strongest blur" :max="64" />
      <RangeField v-model="form.height" label="Height" :min="40" :max="400" :step="4" />
      <SelectField v-model="form.direction" label="Direction" :options="DIRECTIONS" />
    </div>
    <RampCurve v-model="form.strengths" />
    <div class="preview" :style="{ height: `${form.height}px` }" aria-hidden="true">
      {{ 'The last ferry leaves the harbour at dusk. '.repeat(60) }}
      <div v-for="({ style }, index) in layers" :key="index" :style />
    </div>
    <p class="note" role="status">
      {{ layers.length }} layers for <code>{{ ramp }}</code>
    </p>
  </div>
  <div class="actions"><CopyButton label="Copy the HTML and CSS" :text="code" /></div>
  <pre class="snippet" tabindex="0">{{ code }}</pre>
</template>

<style scoped>
.preview {
  position: relative;
  overflow: hidden;
  background: var(--vp-c-bg);
}
.preview > div {
  position: absolute;
}
.snippet {
  max-height: 340px;
}
</style>
