// Builds the package in the working directory: one module for each source file, so that a user's bundler
// can drop or defer each on its own, and declarations beside them.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { mkdir, readdir, rm, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build, type Plugin } from 'esbuild';
import { inlineShaders, inlineTwgl, keepModules, minifyTemplates } from './plugins.js';
import { skipBarrels } from './skip-barrels.js';

// A package adds its own plugins by exporting `plugins` from `build.ts`.
const own = existsSync('build.ts')
  ? ((await import(pathToFileURL('build.ts').href)) as { plugins: Plugin[] }).plugins
  : [];
const sources = (await readdir('src', { recursive: true })).filter((name) => /(?<!\.d)\.ts$/.test(name));

await rm('dist', { recursive: true, force: true });
const { outputFiles } = await build({
  entryPoints: sources.map((name) => `src/${name}`),
  outbase: 'src',
  outdir: 'dist',
  bundle: true,
  packages: 'external',
  format: 'esm',
  target: 'es2022',
  sourcemap: true,
  write: false,
  plugins: [keepModules, inlineShaders, inlineTwgl, minifyTemplates, ...own],
});
for (const { path, text } of outputFiles) {
  await mkdir(dirname(path), { recursive: true });
  await writeFile(path, path.endsWith('.js') ? skipBarrels(text) : text);
}
// The `typecheck` task checks the types, so a build, and an install from git, need not.
execSync('tsc --noCheck --noEmit false --declaration --emitDeclarationOnly --stripInternal --outDir dist', {
  stdio: 'inherit',
});
