import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';

const SCRATCH = resolve('.cache/api');

/** The entries of the packages that have no main one. */
const ENTRIES: Record<string, string[] | undefined> = {
  engines: ['three', 'postprocessing', 'pixi', 'tsl', 'mediapipe'],
  compat: ['stackblur', 'canvas'],
};

function declarationsOf(folder: string, entry: string): string {
  mkdirSync(SCRATCH, { recursive: true });
  const compilerOptions = {
    target: 'ES2022',
    module: 'ESNext',
    moduleResolution: 'Bundler',
    types: [],
    strict: true,
    skipLibCheck: true,
  };
  const config = ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: `${folder}/package.json`,
    configObject: {
      projectFolder: folder,
      mainEntryPointFilePath: `${folder}/dist/${entry}.d.ts`,
      // That package is not public, so what others export of it counts as their own.
      bundledPackages: ['@gpu-blur/sources'],
      newlineKind: 'lf',
      compiler: { overrideTsconfig: { compilerOptions, files: [`${folder}/dist/${entry}.d.ts`] } },
      apiReport: {
        enabled: true,
        reportFileName: 'report',
        reportFolder: SCRATCH,
        reportTempFolder: SCRATCH,
        includeForgottenExports: true,
      },
    },
  });
  writeFileSync(`${SCRATCH}/report.api.md`, '');
  Extractor.invoke(config, { localBuild: true, messageCallback: (message) => (message.handled = true) });
  const report = readFileSync(`${SCRATCH}/report.api.md`, 'utf8');
  return (
    report
      .replace(/^[^]*?```ts\n|```\s*$|^\s*\/\/.*\n/gm, '')
      // The element takes BlurError from its file, but it is the class that the package exports.
      .replaceAll('@gpu-blur/math/internal/errors.js', '@gpu-blur/math')
  );
}

/** All that a program may rely on in a package: its entries, its declarations and, for the element, its markup. */
export function apiReport(name: string): string {
  const folder = resolve(`../../packages/${name}`);
  const read = <T>(file: string): T => JSON.parse(readFileSync(`${folder}/${file}`, 'utf8')) as T;
  const lines = [`entries: ${Object.keys(read<{ exports: object }>('package.json').exports).join(' ')}`];
  if (name === 'element') {
    type Manifest = { modules: { declarations: Record<string, { name: string }[]>[] }[] };
    const [element] = read<Manifest>('dist/custom-elements.json').modules[0].declarations.filter(
      (each) => each.events,
    );
    for (const kind of ['attributes', 'events', 'cssProperties'])
      lines.push(`${kind}: ${element[kind].map((item) => item.name).join(' ')}`);
  }
  const entries = ENTRIES[name] ?? ['index'];
  return [...lines, ...entries.map((entry) => declarationsOf(folder, entry))].join('\n');
}
