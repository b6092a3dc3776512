import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { filesIn, useSite } from './site.js';

const documents = [
  '../../README.md',
  ...['math', 'webgl', 'cpu', 'element'].map((name) => `../../packages/${name}/README.md`),
  ...filesIn('pages', '.md')
    .filter((name) => !name.startsWith('api/'))
    .map((name) => `pages/${name}`),
];
const fences = documents.flatMap((path) =>
  [...readFileSync(path, 'utf8').matchAll(/^```(\w+).*\n([^]*?)^```/gm)].map(([, language, code], index) => ({
    language,
    code,
    name: `${path.replace(/\W+/g, '-')}-${index}`,
  })),
);

/** What the samples take for granted. */
const GIVEN = `
  declare const image: HTMLImageElement, video: HTMLVideoElement, slider: HTMLInputElement, file: File, imageData: ImageData;
  declare const context2d: CanvasRenderingContext2D, gl: WebGL2RenderingContext, texture: WebGLTexture, framebuffer: WebGLFramebuffer;
  declare const renderer: import('three').WebGLRenderer, scene: import('three').Scene, camera: import('three').Camera;
  declare const segmenter: { segment(frame: unknown): Promise<{ confidence: Float32Array; width: number; height: number }> };
  declare module '*.css';`;

it('every TypeScript sample type-checks', () => {
  const folder = '.cache/samples';
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  const samples = fences.filter(({ language }) => /^tsx?$/.test(language));
  for (const { name, language, code } of samples)
    writeFileSync(`${folder}/sample${name}.${language}`, `${code}\nexport {};`);
  writeFileSync(`${folder}/given.d.ts`, GIVEN);
  // The benchmark is the one place that depends on peers, so their types are borrowed from there.
  const peers = '../../../bench/node_modules';
  const paths = {
    three: [`${peers}/@types/three`],
    sharp: [`${peers}/sharp/dist/index.d.mts`, `${peers}/sharp`],
  };
  writeFileSync(
    `${folder}/tsconfig.json`,
    JSON.stringify({
      extends: '../../../../tsconfig.base.json',
      compilerOptions: { jsx: 'react-jsx', types: ['node'], paths },
    }),
  );
  const { stdout, status } = spawnSync(`tsc -p ${folder}`, { shell: true, encoding: 'utf8' });
  expect([stdout, status, samples.length > 15]).toEqual(['', 0, true]);
});

const site = useSite();

it('every HTML sample paints, with known attributes only', async () => {
  const page = await site.open('guide/install.html');
  const samples = fences.filter(({ language }) => language === 'html');
  expect(samples.length).toBeGreaterThan(8);
  for (const { code } of samples) {
    const html = code
      .replace(/src="\w+\.jpg"/g, 'src="/city.svg"')
      .replace(/src="\w+\.mp4"/g, 'poster="/city.svg"');
    const outcome = await page.evaluate(async (source) => {
      document.body.innerHTML = source;
      const element = document.querySelector('gpu-blur');
      await new Promise((done) => element.addEventListener('blur-render', done));
      const known = [...element.constructor.observedAttributes, 'class', 'style', 'tabindex'];
      return [element.backend, element.getAttributeNames().filter((name) => !known.includes(name))];
    }, html);
    expect(outcome, code).toEqual([/backdrop\s/.test(code) ? 'css' : 'webgl2', []]);
  }
});
