// Builds the benchmark's page, which the docs site serves as it is.
import { copyFile, rm } from 'node:fs/promises';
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
await copyFile('src/index.html', 'dist/index.html');
await copyFile(
  fileURLToPath(import.meta.resolve('@gpu-blur/element/gpu-blur.min.js')),
  'dist/gpu-blur.min.js',
);
