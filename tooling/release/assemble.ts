// Gathers the built packages into the root's dist/, as the single package `gpu-blur`.
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';

rmSync('dist', { recursive: true, force: true });
for (const name of readdirSync('packages'))
  cpSync(join('packages', name, 'dist'), join('dist', name), { recursive: true });

for (const file of readdirSync('dist', { recursive: true, encoding: 'utf8' }).filter((name) =>
  /\.(js|d\.ts)$/.test(name),
)) {
  const path = join('dist', file);
  const toRelative = (_: string, before: string, name: string, entry = 'index', module?: string): string =>
    `${before}${relative(dirname(path), join('dist', name, module ?? `${entry}.js`)).replaceAll('\\', '/')}`;
  writeFileSync(
    path,
    readFileSync(path, 'utf8').replace(
      /((?:from |import ?\(?)["'])@gpu-blur\/(\w+)(?:\/(internal)(?:\/([^"']+))?)?(?=["'])/g,
      toRelative,
    ),
  );
}

// A relative import bypasses the export conditions of @gpu-blur/cpu, so this entry loads the kernels for workerd itself.
writeFileSync(
  'dist/compat/stackblur-workerd.js',
  "import '../cpu/workerd.js';\nexport * from './stackblur.js';\nexport { default } from './stackblur.js';\n",
);
