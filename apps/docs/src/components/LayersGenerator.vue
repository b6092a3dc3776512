<script setup lang="ts">
import { backdropLayers } from '@gpu-blur/math';
import { computed, ref, watch } from 'vue';
import CopyButton from './CopyButton.vue';
import { layersCode } from './layers-code';
import {
  DEFAULTS,
  DIRECTIONS,
  LIMITS,
  rampOf,
  readQuery,
  writeQuery,
  type RampSettings,
} from './ramp-settings';
import RampCurve from './RampCurve.vue';
import RangeField from './RangeField.vue';
import { useRemembered } from './remembered';
import SelectField from './SelectField.vue';
import { useAddress } from './use-address';

/** The layers are in percent, so the width matters little. */
const WIDTH = 640;

/** The editor's heading, so that a link opens with the editor in view. */
const ANCHOR = '#progressive-blur-in-plain-css';

const form = useRemembered('ramp', () => ref<RampSettings>({ ...DEFAULTS }));
const ramp = computed(() => rampOf(form.value));
const layers = computed(() =>
  backdropLayers({ width: WIDTH, height: form.value.height }, { sigma: form.value.sigma, ramp: ramp.value }),
);
const code = computed(() => layersCode(layers.value));

const query = computed(() => writeQuery(form.value));
const link = (): string => location.origin + location.pathname + query.value + ANCHOR;
const linkProblem = ref('');
watch(query, () => (linkProblem.value = ''), { flush: 'sync' });
useAddress({
  read() {
    const stored = readQuery(location.search);
    if (!stored) return false;
    form.value = stored.settings;
    linkProblem.value = stored.problem;
    return true;
  },
  write: () => (linkProblem.value ? undefined : { search: query.value }),
});
</script>

<template>
  <div class="panel">
    <div class="controls">
      <RangeField v-model="form.sigma" label="Strongest blur" v-bind="LIMITS.sigma" />
      <RangeField v-model="form.height" label="Height" v-bind="LIMITS.height" :step="4" />
      <SelectField v-model="form.direction" label="Direction" :options="DIRECTIONS" />
    </div>
    <p v-if="linkProblem" class="problem" role="alert">{{ linkProblem }}</p>
    <RampCurve v-model="form.strengths" />
    <div class="preview" :style="{ height: `${form.height}px` }" aria-hidden="true">
      {{ 'The last ferry leaves the harbour at dusk. '.repeat(60) }}
      <div v-for="({ style }, index) in layers" :key="index" :style />
    </div>
    <p class="note" role="status">
      {{ layers.length }} layers for <code>{{ ramp }}</code>
    </p>
  </div>
  <div class="actions">
    <CopyButton label="Copy the HTML and CSS" :text="code" /><CopyButton
      label="Copy link"
      :text="link"
    /><button class="pill" @click="form = { ...DEFAULTS }">Reset</button>
  </div>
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
