// Builds the benchmark's page, which the docs site serves as it is.
import { copyFile, mkdir, rm } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

await rm('dist', { recursive: true, force: true });
await build({
  entryPoints: ['src/page.ts', 'src/page.css', 'src/runner.ts', 'src/pages/in-page.ts'],
  entryNames: '[name]',
  outdir: 'dist',
  bundle: true,
  splitting: true,
  minify: true,
  format: 'esm',
  target: 'es2022',
});

// Twilio's processor fetches its model and its WebAssembly at run time.
const twilio = new URL('./', import.meta.resolve('@twilio/video-processors/package.json'));
await mkdir('dist/twilio');
await copyFile(new URL('LICENSE.md', twilio), 'dist/twilio/LICENSE.txt');
for (const name of ['selfie_segmentation_landscape.tflite', 'tflite-simd-1-0-0.js', 'tflite-simd-1-0-0.wasm'])
  await copyFile(new URL(`dist/build/${name}`, twilio), `dist/twilio/${name}`);

await copyFile('src/index.html', 'dist/index.html');
await copyFile(
  fileURLToPath(import.meta.resolve('@gpu-blur/element/gpu-blur.min.js')),
  'dist/gpu-blur.min.js',
);
