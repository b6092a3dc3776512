// Code that the test pages load as one file, or as a bundler would split it.
import { basename } from 'node:path';
import { build } from 'esbuild';
import { compile } from 'svelte/compiler';

const DEFINES = { 'process.env.NODE_ENV': '"production"' };

async function bundle(contents, options) {
  const stdin = { contents, resolveDir: '.' };
  return (await build({ stdin, bundle: true, format: 'esm', write: false, ...options })).outputFiles[0].text;
}

const SVELTE_COMPONENT = `<script>
  let { src, initial } = $props();
  let given = $state.raw(initial);
  export const update = (props) => (given = props);
</script>
<gpu-blur sigma={given.sigma} regions={given.regions} ramp={given.ramp} method={given.method} passes={given.passes}
  radius={given.radius} edge={given.edge} light={given.light} backdrop={given.backdrop}><img {src} alt="" /></gpu-blur>`;

const svelteFor = (generate) => compile(SVELTE_COMPONENT, { generate, name: 'Blurred' }).js.code;

export const bundles = {
  'react.bundle': () =>
    bundle(`export { createElement } from 'react';
      export { flushSync } from 'react-dom';
      export { createRoot, hydrateRoot } from 'react-dom/client';
      export { renderToString } from 'react-dom/server';`),
  'vue.bundle': () => bundle(`export { h, render } from 'vue/dist/vue.runtime.esm-browser.prod.js';`),
  'svelte.bundle': () =>
    bundle(`${svelteFor('client')}; export { flushSync, mount } from 'svelte';`, { define: DEFINES }),
  'svelte-server.bundle': () =>
    bundle(`${svelteFor('server')}; export { render } from 'svelte/server';`, {
      define: DEFINES,
      external: ['node:*'],
    }),
  'chooser.bundle': () => bundle(`export * from './test/chooser.ts';`),
};

let split;

/** The files of the element by their names. */
export function splitElement() {
  const options = {
    entryPoints: ['dist/index.js'],
    bundle: true,
    splitting: true,
    format: 'esm',
    outdir: 'split',
    write: false,
  };
  return (split ??= build(options).then(
    ({ outputFiles }) => new Map(outputFiles.map(({ path, text }) => [basename(path), text])),
  ));
}
