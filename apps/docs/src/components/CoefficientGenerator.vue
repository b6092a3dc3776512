<script setup lang="ts">
import { gaussianKernel, gaussianRadius, generateShader, type ShaderLanguage } from '@gpu-blur/math';
import { computed, reactive } from 'vue';
import ChartPlot, { type Series } from './ChartPlot.vue';
import CopyButton from './CopyButton.vue';
import SelectField from './SelectField.vue';

/** A longer kernel is of no use in a shader, and would only freeze the page. */
const MAX_RADIUS = 512;
const LANGUAGES: ShaderLanguage[] = ['glsl300', 'glsl100', 'wgsl', 'hlsl', 'json'];
const form = reactive({
  sigma: 3,
  radius: '' as number | '',
  linear: true,
  correction: true,
  language: LANGUAGES[0],
});

const result = computed(() => {
  try {
    const options = { ...form, radius: form.radius === '' ? gaussianRadius(form.sigma) : form.radius };
    if (options.radius > MAX_RADIUS)
      return {
        problem: `A radius of ${options.radius} is past this page's ${MAX_RADIUS}. Downsample the image first.`,
      };
    const shader = generateShader(options);
    const series: Series[] = [
      {
        name: 'Weight of each pixel',
        mark: 'bar',
        points: gaussianKernel(options).map((weight, index) => [index - shader.radius, weight]),
      },
      {
        name: 'Fetches',
        mark: 'stem',
        points: shader.offsets.map((offset, tap) => [offset, shader.weights[tap]]),
      },
    ];
    return { shader, series };
  } catch (error) {
    return { problem: (error as Error).message };
  }
});
</script>

<template>
  <div class="panel">
    <div class="controls">
      <label class="field"
        >Sigma <input v-model.number="form.sigma" type="number" min="0" step="any"
      /></label>
      <label class="field"
        >Radius
        <input v-model.number="form.radius" type="number" min="0" :max="MAX_RADIUS" placeholder="automatic"
      /></label>
      <SelectField v-model="form.language" label="Language" :options="LANGUAGES" />
    </div>
    <div class="actions">
      <label class="tick"><input v-model="form.linear" type="checkbox" /> Linear sampling</label>
      <label class="tick"
        ><input v-model="form.correction" type="checkbox" /> Integrate over each pixel</label
      >
    </div>
    <div role="status">
      <p v-if="result.problem" class="problem">{{ result.problem }}</p>
      <p v-for="{ code, message } in result.shader?.warnings" :key="code" class="problem">{{ message }}</p>
    </div>
    <ChartPlot
      v-if="result.series"
      :title="`${result.shader.weights.length} fetches`"
      x-label="pixels from the centre"
      :series="result.series"
    />
  </div>
  <template v-if="result.shader">
    <div class="actions"><CopyButton label="Copy the code" :text="result.shader.code" /></div>
    <pre class="snippet" tabindex="0">{{ result.shader.code }}</pre>
  </template>
</template>
