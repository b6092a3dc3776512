// Builds the package in the working directory: one module for each source file, so that a user's bundler
// can drop or defer each on its own, and declarations beside them.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { readdir, readFile, rm } from 'node:fs/promises';
import { pathToFileURL } from 'node:url';
import { build, type Plugin } from 'esbuild';

/** Leaves the imports between source files as they are. */
const keepModules: Plugin = {
  name: 'keep-modules',
  setup: (bundler) => bundler.onResolve({ filter: /^\.\.?\/.*\.js$/ }, () => ({ external: true })),
};

/** Inlines a shader without its comments, indentation and empty lines. The rest stays readable in a driver's error. */
const inlineShaders: Plugin = {
  name: 'inline-shaders',
  setup: (bundler) =>
    bundler.onLoad({ filter: /\.(glsl|wgsl)$/ }, async ({ path }) => {
      const lines = (await readFile(path, 'utf8')).split('\n').map((line) => line.split('//')[0].trim());
      return { contents: lines.filter(Boolean).join('\n'), loader: 'text' };
    }),
};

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
  plugins: [keepModules, inlineShaders, ...own],
});
// The `typecheck` task checks the types, so a build, and an install from git, need not.
execSync('tsc --noCheck --noEmit false --declaration --emitDeclarationOnly --stripInternal --outDir dist', {
  stdio: 'inherit',
});
