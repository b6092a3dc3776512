<script setup lang="ts">
import { computed, ref, useId, watch } from 'vue';
import type { Problems } from './check-settings';
import { download, FORMATS, type Format } from './download';
import type { FullSize } from './full-size';
import type { Source } from './open-file';
import { blurAnywhere, loadMaps, rasterize, type Shown } from './pixels';
import { LABELS, type MapAddresses, type Settings } from './settings';

const props = defineProps<{
  source: Source;
  shown?: Shown;
  fullSize?: FullSize;
  maps: MapAddresses;
  spill: boolean;
  problems: Problems;
}>();
const format = ref<Format>('PNG');
const isSaving = ref(false);
const failure = ref('');
const messagesId = useId();
watch([() => props.fullSize, () => props.maps, format], () => (failure.value = ''));

/** A file with a field left out could show what the user meant to hide. */
const refusal = computed(() => {
  const fields = Object.keys(props.problems).map((name) => LABELS[name as keyof Settings]);
  if (fields.length)
    return `Nothing can be downloaded until you correct ${new Intl.ListFormat('en').format(fields)}.`;
  return props.fullSize?.problem;
});

const notes = computed(() =>
  [
    props.source.kind === 'video' &&
      'The download is one frame: the one that shows when you press the button.',
    props.source.kind === 'animation' && 'The download is one frame of the animation.',
    props.spill && 'The download and the script leave out spill, so their result is as large as the source.',
    format.value === 'JPEG' && 'JPEG has no transparency, so transparent parts become white.',
    props.fullSize?.note,
  ].filter((note) => typeof note === 'string'),
);

async function save(): Promise<void> {
  // These are read before the first await, since the user may change any of them while the file is being made.
  const { source, shown, fullSize, maps } = props;
  const chosenFormat = format.value;
  if (refusal.value || isSaving.value) return;
  isSaving.value = true;
  failure.value = '';
  try {
    if (!shown || !fullSize) throw new Error(`${source.name} has not loaded yet.`);
    const image = rasterize(shown.media, shown.natural, fullSize.options.colorSpace);
    const result = await blurAnywhere(image, {
      ...fullSize.options,
      ...(await loadMaps(maps, shown.natural)),
    });
    await download(result, source.name, chosenFormat);
  } catch (error) {
    failure.value = `Nothing was downloaded. ${(error as Error).message}`;
  } finally {
    isSaving.value = false;
  }
}
</script>

<template>
  <div class="actions">
    <button
      class="pill primary"
      :aria-disabled="!!refusal || isSaving"
      :aria-describedby="messagesId"
      @click="save"
    >
      Download
    </button>
    <select v-model="format" class="pill" aria-label="Format">
      <option v-for="(_, name) in FORMATS" :key="name">{{ name }}</option>
    </select>
    <slot />
  </div>
  <div :id="messagesId" role="status" data-test="download">
    <p v-if="refusal || failure" class="problem">{{ refusal || failure }}</p>
    <p v-for="note in notes" :key="note" class="note">{{ note }}</p>
  </div>
</template>

<style scoped>
select {
  appearance: auto;
}
</style>
