import { readdirSync } from 'node:fs';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import tailwind from '@tailwindcss/vite';
import vue from '@vitejs/plugin-vue';
import aliasConfig from './alias-config.ts';
import { vueOptions } from './vue-options.ts';

const input = readdirSync('recipes')
  .filter((name) => name.endsWith('.html'))
  .map((name) => `recipes/${name}`);

export default {
  ...aliasConfig,
  plugins: [svelte(), tailwind(), vue(vueOptions)],
  esbuild: { jsx: 'automatic' },
  build: { target: 'es2022', minify: false, rollupOptions: { input } },
};
