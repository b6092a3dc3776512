import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';

/** People link to these headings. A heading that is reworded keeps its anchor with `{#old-id}`. */
const KEPT = {
  'guide/element': 'the-element what-it-blurs layout values events covering-a-picture',
  'guide/engines': 'three-js-and-pixi three-js light maps postprocessing pixi cacheastexture',
  'guide/fields': 'fields-of-numbers on-the-cpu in-a-texture accuracy',
  'guide/frameworks': 'react-next-js-and-vue react-19 next-js vue svelte server-rendering',
  'guide/functions':
    'functions-and-options options thumbnails-and-placeholders one-picture-many-blurs integral-images',
  'guide/html': 'blur-over-html behind-the-element inside-the-element behind-a-dialog how-a-ramp-is-drawn',
  'guide/install': 'install without-a-bundler size',
  'guide/limits':
    'limits-and-errors accuracy on-every-picture where-it-is-tested limits memory errors content-security-policy',
  'guide/methods': 'choosing-a-method',
  'guide/migrating': 'coming-from-another-blur stackblur ctx-filter konva fabric',
  'guide/node':
    'node-and-workers with-jimp with-sharp animations _16-bits off-the-main-thread other-runtimes differences-from-the-gpu',
  'guide/recipes': 'recipes placeholder spoiler ambient-video progressive-header frosted-glass camera',
  'guide/varying': 'blur-that-varies ramps sigma-maps regions lengths-and-mistakes subject-masks',
  'guide/webgl': 'your-own-webgl reuse what-the-input-may-say three-js integral-textures',
  'how-it-works':
    'how-it-works linear-sampling boxes-converge-to-a-gaussian sums-from-signed-blocks a-gaussian-from-mip-levels the-default-s-plan',
  architecture:
    'architecture glossary plans the-survey devices the-build the-element add-a-method checks what-stays-stable',
};

it.each(Object.entries(KEPT))('%s has every anchor that it ever had', (page, anchors) => {
  const html = readFileSync(`dist/${page}.html`, 'utf8');
  expect(anchors.split(' ').filter((id) => !html.includes(` id="${id}"`))).toEqual([]);
});
