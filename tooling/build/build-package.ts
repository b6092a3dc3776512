// Builds the package in the working directory: one module for each source file, so that a user's bundler
// can drop or defer each on its own, and declarations beside them.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { readdir, rm } from 'node:fs/promises';
import { pathToFileURL } from 'node:url';
import { build, type Plugin } from 'esbuild';
import { inlineShaders, inlineTwgl, keepModules } from './plugins.js';

// A package adds its own plugins by exporting `plugins` from `build.ts`.
const own = existsSync('build.ts')
  ? ((await import(pathToFileURL('build.ts').href)) as { plugins: Plugin[] }).plugins
  : [];
const sources = (await readdir('src', { recursive: true })).filter((name) => /(?<!\.d)\.ts$/.test(name));

await rm('dist', { recursive: true, force: true });
await build({
  entryPoints: sources.map((name) => `src/${name}`),
  outbase: 'src',
  outdir: 'dist',
  bundle: true,
  packages: 'external',
  format: 'esm',
  target: 'es2022',
  sourcemap: true,
  plugins: [keepModules, inlineShaders, inlineTwgl, ...own],
});
execSync('tsc --noEmit false --declaration --emitDeclarationOnly --stripInternal --outDir dist', {
  stdio: 'inherit',
});
