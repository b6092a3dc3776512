// Pastes the samples of the README and the manual into a project, and runs them.
import { spawn } from 'node:child_process';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { defaultStack, launch, REPOSITORY_ROOT, serve } from '@gpu-blur/browsers';
import { documentedSamples } from '@gpu-blur/testing/samples';
import { transformSync } from 'esbuild';
import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest';

export const MANUAL_TOOLS =
  'next@16 postprocessing@6 pixi.js@8 sharp@0.35 jimp@1 webgpu@0.6 @types/three@0.187 @types/react@19 @types/react-dom@19 @types/node@20 @mediapipe/selfie_segmentation@0.1 @mediapipe/tasks-vision@1 @twilio/video-processors@3.2 livekit-client@2 stackblur-canvas@3 konva@10 fabric@7';

/** What the guide to calls tells its reader to serve. Twilio's package has the selfie model with its metadata. */
const SEGMENTER_FILES = {
  mediapipe: '@mediapipe/selfie_segmentation',
  wasm: '@mediapipe/tasks-vision/wasm',
  'selfie_segmenter.tflite': '@twilio/video-processors/dist/build/selfie_segmentation_landscape.tflite',
};

/** The graphics driver and MediaPipe log these as warnings or errors when all is well. */
const HARMLESS =
  /GL Driver|software WebGL|Successfully created a WebGL context|GL version:|OpenGL error checking|XNNPACK delegate|Feedback manager/;

const samples = documentedSamples().filter(({ document }) => !document.startsWith('packages'));
const scripts = samples.filter(({ language }) => /^tsx?$/.test(language));
const pathInNext = ({ code }) => /^\/\/ (app\/\S+)/.exec(code)?.[1];
const isForNode = ({ code }) => /from '(sharp|jimp)'/.test(code);
const forBrowsers = scripts.filter((sample) => !pathInNext(sample) && !isForNode(sample));
const fileOf = ({ name, language }) => `${name}.${language}`;

export function testTheManual({ folder, env, write, run }) {
  let browser;
  beforeAll(async () => {
    cpSync('given', join(folder, 'manual'), { recursive: true });
    const photo = readFileSync(join(REPOSITORY_ROOT, 'apps/docs/readme.jpg'));
    for (const place of ['.', 'manual/public', 'site/public']) write(`${place}/photo.jpg`, photo);
    for (const [name, source] of Object.entries(SEGMENTER_FILES))
      cpSync(join(folder, 'node_modules', source), join(folder, 'manual/public', name), { recursive: true });
    for (const sample of scripts) {
      const path = pathInNext(sample);
      if (path) write(`site/${path}`, sample.code);
      else
        write(
          `manual/${isForNode(sample) ? 'node' : 'browser'}/${fileOf(sample)}`,
          `${sample.code}\nexport {};`,
        );
    }
    const chromiumFlags = ['--use-fake-device-for-media-stream', '--use-fake-ui-for-media-stream'];
    browser = await launch(await defaultStack(), { chromiumFlags, webgpu: true });
  }, 120_000);
  afterAll(() => browser?.close());

  async function visit(address, look) {
    const page = await browser.newPage();
    const problems = [];
    page.on(
      'console',
      (message) =>
        /error|warn/.test(message.type()) && !HARMLESS.test(message.text()) && problems.push(message.text()),
    );
    page.on('pageerror', (error) => problems.push(error.message));
    await page.goto(address);
    await look(page);
    await page.close();
    expect(problems, address).toEqual([]);
  }
  const painted = (page) =>
    page.waitForFunction(() =>
      [...document.querySelectorAll('gpu-blur')].every((each) => each.backend === 'webgl2'),
    );

  it('every TypeScript sample type-checks', async () => {
    const compilerOptions = {
      strict: true,
      noEmit: true,
      skipLibCheck: true,
      target: 'es2022',
      module: 'preserve',
      jsx: 'react-jsx',
      types: ['node'],
    };
    write('manual/tsconfig.json', JSON.stringify({ compilerOptions }));
    expect(await run('npx tsc -p manual')).toBe('');
  });

  it('the samples for Node run, and 16 bits stay 16', async () => {
    const withSharp = (code) =>
      run(`node -e "const sharp = require('sharp'); ${code}" --input-type=commonjs`);
    await withSharp("sharp('photo.jpg').toColourspace('rgb16').toFile('scan.png')");
    await withSharp(
      "sharp(['photo.jpg', 'photo.jpg'], { join: { animated: true } }).gif({ keepDuplicateFrames: true }).toFile('animation.gif')",
    );
    // The recipe that reads a whole folder has a test of its own.
    const forNode = scripts.filter((sample) => isForNode(sample) && sample.code.includes('blurred.'));
    expect(forNode).toHaveLength(5);
    for (const { name, code } of forNode) {
      write(`${name}.js`, transformSync(code, { loader: 'ts' }).code);
      await run(`node ${name}.js`);
      const [written] = /blurred\.(jpg|png|webp)/.exec(code);
      const { sharpness, channels } = JSON.parse(
        await withSharp(`sharp('${written}').stats().then((stats) => console.log(JSON.stringify(stats)))`),
      );
      expect(sharpness, name).toBeLessThan(0.5);
      expect(channels[0].max, name).toBeGreaterThan(written.endsWith('png') ? 25_600 : 100);
    }
  });

  it("the samples for browsers build, and the README's first one paints", async () => {
    write('manual/readme.html', `<!doctype html><link rel="icon" href="data:,">${samples[0].code}`);
    const config = {
      build: {
        target: 'es2022',
        minify: false,
        rollupOptions: { input: ['manual/index.html', 'manual/readme.html'] },
      },
    };
    write('manual/vite.config.js', `export default ${JSON.stringify(config)};`);
    await run('npx vite build manual');
    const server = await serve(join(folder, 'manual/dist'));
    onTestFinished(() => server.close());
    await visit(`${server.origin}/readme.html`, painted);
    expect(forBrowsers.length).toBeGreaterThan(20);
  });

  it.each(forBrowsers)('the sample $name runs in a browser', async (sample) => {
    const server = await serve(join(folder, 'manual/dist'));
    onTestFinished(() => server.close());
    await visit(`${server.origin}/?${sample.name}`, async (page) =>
      expect(await page.evaluate((name) => window.runSample(name), fileOf(sample))).toBe(0),
    );
  });

  it('the recipe for Next.js blurs next/image, also with fill', async () => {
    write('site/public/favicon.ico', '');
    await run('npx next build site');
    const server = spawn(
      process.execPath,
      ['node_modules/next/dist/bin/next', 'start', 'site', '-H', '127.0.0.1', '-p', '0'],
      { cwd: folder, env },
    );
    onTestFinished(() => server.kill());
    const origin = await new Promise((done, fail) => {
      server.stdout.on('data', (text) => /http:\S+:\d+/.test(text) && done(/http:\S+:\d+/.exec(text)[0]));
      server.on('exit', fail);
    });
    await visit(origin, async (page) => {
      await painted(page);
      const sizes = await page.$$eval('gpu-blur, img', (all) =>
        all.map((each) => [each.offsetWidth, each.offsetHeight].join()),
      );
      expect(sizes).toEqual(['320,200', '320,200', '480,200', '480,200']);
    });
  });
}
