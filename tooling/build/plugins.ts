import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import type { Plugin } from 'esbuild';
import { minifyGlsl } from './minify-glsl.js';

export const inlineShaders: Plugin = {
  name: 'inline-shaders',
  setup(bundler) {
    bundler.onLoad({ filter: /\.glsl$/ }, async ({ path }) => ({
      contents: minifyGlsl(await readFile(path, 'utf8')),
      loader: 'text',
    }));
  },
};

/**
 * Inlines the part of twgl.js that is used. Left to the user's bundler, its geometry helpers would come
 * along, since they are made by calls at the top level; and Node would load its UMD build, which reads `self`.
 */
export const inlineTwgl: Plugin = {
  name: 'inline-twgl',
  setup(bundler) {
    bundler.onResolve({ filter: /^twgl\.js$/ }, ({ resolveDir }) => ({
      path: createRequire(`${resolveDir}/`).resolve('twgl.js/dist/7.x/twgl-full.module.js'),
    }));
    bundler.onLoad({ filter: /twgl-full\.module\.js$/ }, async ({ path }) => ({
      contents: (await readFile(path, 'utf8')).replace(
        /^(const \S+ = )(\w+\(|\(function)/gm,
        '$1/* @__PURE__ */ $2',
      ),
    }));
  },
};
