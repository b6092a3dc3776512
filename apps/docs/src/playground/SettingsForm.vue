<script setup lang="ts">
import type { BlurMethod } from '@gpu-blur/math';
import { computed } from 'vue';
import SelectField from '../components/SelectField.vue';
import type { Problems } from './check-settings';
import FileButton from './FileButton.vue';
import FormField from './FormField.vue';
import { CHOICES, defaultLight, LABELS, MAP_NAMES, optionsOf, OWN_SETTINGS, type Settings } from './settings';
import { useMapFiles } from './use-map-files';

defineProps<{ problems: Problems }>();
const settings = defineModel<Settings>({ required: true });
const mapFiles = useMapFiles();
/** A radius or a block size takes the place of sigma, whose controls would then change nothing. */
const isSigmaUnused = computed(() => optionsOf(settings.value).sigma === undefined);

const EXAMPLES = {
  ramp: [
    'linear-gradient(to bottom, 1, 0 60%)',
    'linear-gradient(1, 0 55% 75%, 1)',
    'radial-gradient(0 30%, 1)',
  ],
  regions: ['circle(20% at 60% 60%) feather 12px', 'xywh(10% 10% 40% 30% round 12px)'],
};
const SIGMA_FIELDS = {
  sigma: { min: 0, step: 'any' },
  sigmaY: { min: 0, step: 'any', placeholder: 'the same' },
};
const OWN_FIELDS = {
  passes: { min: 1, max: 6 },
  radius: { min: 0, step: 'any', placeholder: 'from sigma' },
  angle: { step: 'any', placeholder: 'in degrees' },
  highlights: { min: 0, max: 1, step: 0.1 },
  blockSize: { min: 1, placeholder: 'from sigma' },
};

/** The light follows the method, unless it has been changed from the old method's default. */
function chooseMethod(method: BlurMethod): void {
  if (settings.value.light === defaultLight(settings.value.method))
    settings.value.light = defaultLight(method);
  settings.value.method = method;
}
</script>

<template>
  <form class="panel controls" aria-label="Blur settings" @submit.prevent>
    <label class="field whole"
      >Sigma
      <input
        v-model.number="settings.sigma"
        type="range"
        min="0"
        max="100"
        step="0.1"
        :disabled="isSigmaUnused"
    /></label>
    <FormField
      v-for="(attributes, name) in SIGMA_FIELDS"
      :key="name"
      v-slot="{ aria }"
      :label="LABELS[name]"
      :problem="problems[name]"
    >
      <input
        v-model.number="settings[name]"
        type="number"
        :disabled="isSigmaUnused"
        v-bind="{ ...attributes, ...aria }"
      />
    </FormField>
    <SelectField
      :model-value="settings.method"
      :label="LABELS.method"
      :options="CHOICES.method"
      @update:model-value="chooseMethod"
    />
    <SelectField v-model="settings.edge" :label="LABELS.edge" :options="CHOICES.edge" />
    <FormField
      v-for="name in OWN_SETTINGS[settings.method]"
      :key="name"
      v-slot="{ aria }"
      :label="LABELS[name]"
      :problem="problems[name]"
    >
      <input
        v-if="name === 'center'"
        v-model="settings.center"
        type="text"
        placeholder="50% 50%"
        spellcheck="false"
        v-bind="aria"
      />
      <input v-else v-model.number="settings[name]" type="number" v-bind="{ ...OWN_FIELDS[name], ...aria }" />
    </FormField>
    <SelectField v-model="settings.light" :label="LABELS.light" :options="CHOICES.light" />
    <SelectField v-model="settings.colorSpace" :label="LABELS.colorSpace" :options="CHOICES.colorSpace" />
    <label class="tick"><input v-model="settings.dither" type="checkbox" /> {{ LABELS.dither }}</label>
    <label class="tick"><input v-model="settings.spill" type="checkbox" /> {{ LABELS.spill }}</label>
    <FormField
      v-for="(examples, name) in EXAMPLES"
      :key="name"
      v-slot="{ aria }"
      class="whole"
      :label="LABELS[name]"
      :problem="problems[name]"
    >
      <input
        v-model="settings[name]"
        type="text"
        :list="`${name}-examples`"
        :placeholder="examples[0]"
        spellcheck="false"
        v-bind="aria"
      />
    </FormField>
    <div v-for="name in MAP_NAMES" :key="name">
      <FormField v-slot="{ aria }" :label="LABELS[name]" :problem="problems[name]">
        <select v-model="settings[name]" v-bind="aria">
          <option v-for="choice in CHOICES[name]" :key="choice">{{ choice }}</option>
        </select>
      </FormField>
      <FileButton
        v-if="settings[name] === 'file'"
        class="map-file"
        accept="image/*"
        @file="mapFiles.choose(name, $event)"
      >
        <span class="visually-hidden">{{ LABELS[name] }} file:</span>
        {{ mapFiles.opened[name]?.name ?? 'Open…' }}
      </FileButton>
    </div>
    <datalist v-for="(examples, name) in EXAMPLES" :id="`${name}-examples`" :key="name">
      <option v-for="example in examples" :key="example" :value="example" />
    </datalist>
  </form>
</template>

<style scoped>
form {
  grid-template-columns: repeat(2, minmax(0, 1fr));
  align-items: start;
  align-self: start;
}
.whole {
  grid-column: 1 / -1;
}
.map-file {
  display: block;
  position: relative;
  margin-top: 8px;
  overflow: hidden;
  text-overflow: ellipsis;
  white-space: nowrap;
}
</style>
