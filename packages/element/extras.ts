// What the package ships beside its modules: the file for a plain script tag, the stylesheet, the manifest.
import { execSync } from 'node:child_process';
import { copyFile } from 'node:fs/promises';
import { build } from 'esbuild';

await build({
  entryPoints: ['dist/index.js'],
  outfile: 'dist/gpu-blur.min.js',
  bundle: true,
  minify: true,
  sourcemap: true,
  format: 'esm',
  target: 'es2022',
});
await copyFile('src/cloak.css', 'dist/cloak.css');
execSync('cem analyze --quiet', { stdio: 'inherit' });
