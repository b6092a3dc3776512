// Builds the benchmark's page, which the docs site serves as it is.
import { copyFile, rm } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

await rm('dist', { recursive: true, force: true });
await build({
  entryPoints: { page: 'src/page.ts', 'in-page': 'src/pages/in-page.ts' },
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
