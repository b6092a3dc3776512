<script setup lang="ts">
import { deviceNote } from '@gpu-blur/bench/results';
import { tableOf } from './results';

const table = tableOf('pages');
const bars = table.rows.flatMap(({ name, setting = '', pageFrames }) =>
  pageFrames ? { name, setting, pageFrames } : [],
);
const pages = [...new Set(bars.map(({ name }) => name))];
const most = Math.max(...bars.map(({ pageFrames }) => pageFrames));
</script>

<template>
  <figure class="panel">
    <figcaption>Frames of the page per second</figcaption>
    <template v-for="page in pages" :key="page">
      <b>{{ page }}</b>
      <dl>
        <template v-for="{ setting, pageFrames } in bars.filter(({ name }) => name === page)" :key="setting">
          <dt>{{ setting }}</dt>
          <dd>
            <i
              :class="{ ours: setting.startsWith('<gpu-blur>') }"
              :style="{ '--share': pageFrames / most }"
            />{{ pageFrames }}
          </dd>
        </template>
      </dl>
    </template>
    <p class="note">Higher is better. {{ deviceNote(table) }}</p>
  </figure>
</template>

<style scoped>
figure {
  font-size: 13px;
}
figcaption {
  margin-bottom: 8px;
  font-size: 14px;
  font-weight: 700;
}
dl {
  display: grid;
  grid-template-columns: 13.5em 1fr;
  margin: 0 0 10px;
}
dd {
  display: flex;
  gap: 6px;
  align-items: center;
  margin: 0;
}
i {
  width: calc(var(--share) * (100% - 3em));
  height: 12px;
  background: var(--series-1);
}
.ours {
  background: var(--series-0);
}
</style>
