import { defineConfig } from 'vitepress';
import { search } from './search.js';
import { labelTableCells } from './table-labels.js';

const links = (entries: Record<string, string>): { text: string; link: string }[] =>
  Object.entries(entries).map(([text, link]) => ({ text, link }));

export default defineConfig({
  title: 'gpu-blur',
  description:
    'A true Gaussian blur for images and video on the web, at any sigma, at close to the cost of a copy.',
  lang: 'en',
  outDir: '../dist',
  cacheDir: '../.cache/vitepress',
  head: [['link', { rel: 'icon', href: '/logo.svg' }]],
  vue: {
    template: {
      compilerOptions: { isCustomElement: (tag) => tag === 'gpu-blur' },
      transformAssetUrls: false,
    },
  },
  vite: { build: { target: 'es2022' } },
  markdown: {
    theme: { light: 'github-light-high-contrast', dark: 'github-dark-high-contrast' },
    config(markdown) {
      labelTableCells(markdown);
      // A fence marked `html demo` also runs, so that what is shown is the code that is shown.
      const { fence } = markdown.renderer.rules;
      markdown.renderer.rules.fence = (tokens, index, ...rest) => {
        const { info, content } = tokens[index];
        const demo = /^html demo\b/.test(info) ? `<LiveDemo source="${encodeURIComponent(content)}" />` : '';
        return demo + fence?.(tokens, index, ...rest);
      };
    },
  },
  themeConfig: {
    logo: { src: '/logo.svg', alt: '' },
    search,
    nav: links({
      Guide: '/guide/element',
      Playground: '/playground',
      Compare: '/compare',
      Generator: '/generator',
      API: '/api/element',
    }),
    sidebar: [
      {
        text: 'Guides',
        items: links({
          Install: '/guide/install',
          'The element': '/guide/element',
          'Blur over HTML': '/guide/html',
          Recipes: '/guide/recipes',
          'Blur that varies': '/guide/varying',
          'Motion, lens, zoom and pixelate': '/guide/effects',
          'Video calls': '/guide/calls',
          'Functions and options': '/guide/functions',
          'three.js and Pixi': '/guide/engines',
          'Your own WebGL': '/guide/webgl',
          'Your own WebGPU': '/guide/webgpu',
          'Node and workers': '/guide/node',
          'Fields of numbers': '/guide/fields',
          'React, Next.js and Vue': '/guide/frameworks',
          'Choosing a method': '/guide/methods',
          'Coming from another blur': '/guide/migrating',
          'Limits and errors': '/guide/limits',
        }),
      },
      {
        text: 'Inside',
        items: links({
          Compare: '/compare',
          Performance: '/performance',
          'How it works': '/how-it-works',
          Generators: '/generator',
          Architecture: '/architecture',
        }),
      },
      {
        text: 'API',
        items: links({
          'gpu-blur': '/api/element',
          ...Object.fromEntries(
            [
              'webgl',
              'webgpu',
              'cpu',
              'three',
              'tsl',
              'postprocessing',
              'pixi',
              'mediapipe',
              'stackblur',
              'canvas',
              'math',
            ].map((name) => [`gpu-blur/${name}`, `/api/${name}`]),
          ),
        }),
      },
    ],
  },
});
