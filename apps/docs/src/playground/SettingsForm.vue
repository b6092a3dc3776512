<script setup lang="ts">
import { computed } from 'vue';
import SelectField from '../components/SelectField.vue';
import { CHOICES, type Settings } from './settings';

const settings = defineModel<Settings>({ required: true });
const emit = defineEmits<{ mapFile: [name: 'sigmaMap' | 'mask', file: File | undefined] }>();
const MAPS = { sigmaMap: 'Sigma map', mask: 'Subject mask' } as const;
const RAMPS = [
  'linear-gradient(to bottom, 1, 0 60%)',
  'linear-gradient(1, 0 55% 75%, 1)',
  'radial-gradient(0 30%, 1)',
];
const REGIONS = ['circle(20% at 60% 60%) feather 12px', 'xywh(10% 10% 40% 30% round 12px)'];
const isBox = computed(() => settings.value.method === 'box');
</script>

<template>
  <form class="panel controls" aria-label="Blur settings" @submit.prevent>
    <label class="field whole"
      >Sigma <input v-model.number="settings.sigma" type="range" min="0" max="100" step="0.1"
    /></label>
    <label class="field"
      >Exact sigma <input v-model.number="settings.sigma" type="number" min="0" step="any"
    /></label>
    <label class="field"
      >Vertical sigma
      <input v-model.number="settings.sigmaY" type="number" min="0" step="any" placeholder="the same"
    /></label>
    <SelectField v-model="settings.method" label="Method" :options="CHOICES.method" />
    <SelectField v-model="settings.edge" label="Edge" :options="CHOICES.edge" />
    <label v-if="isBox" class="field"
      >Passes <input v-model.number="settings.passes" type="number" min="1" max="6"
    /></label>
    <label v-if="isBox" class="field"
      >Radius
      <input v-model.number="settings.radius" type="number" min="0" step="any" placeholder="from sigma"
    /></label>
    <SelectField v-model="settings.light" label="Light" :options="CHOICES.light" />
    <SelectField v-model="settings.colorSpace" label="Colour space" :options="CHOICES.colorSpace" />
    <label class="tick"><input v-model="settings.dither" type="checkbox" /> Dither</label>
    <label class="tick"><input v-model="settings.spill" type="checkbox" /> Spill</label>
    <label class="field whole"
      >Ramp
      <input v-model="settings.ramp" type="text" list="ramps" :placeholder="RAMPS[0]" spellcheck="false"
    /></label>
    <label class="field whole"
      >Regions
      <input
        v-model="settings.regions"
        type="text"
        list="regions"
        :placeholder="REGIONS[0]"
        spellcheck="false"
    /></label>
    <SelectField
      v-for="(label, name) in MAPS"
      :key="name"
      v-model="settings[name]"
      :label
      :options="CHOICES[name]"
    />
    <template v-for="(label, name) in MAPS" :key="name">
      <label v-if="settings[name] === 'file'" class="field whole">
        {{ label }} file
        <input
          type="file"
          accept="image/*"
          @change="emit('mapFile', name, ($event.target as HTMLInputElement).files?.[0])"
        />
      </label>
    </template>
    <datalist v-for="(examples, id) in { ramps: RAMPS, regions: REGIONS }" :id :key="id">
      <option v-for="example in examples" :key="example" :value="example" />
    </datalist>
  </form>
</template>

<style scoped>
form {
  grid-template-columns: 1fr 1fr;
  align-self: start;
}
.whole {
  grid-column: 1 / -1;
}
</style>
