import { readFile, writeFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { Application, type TypeDocOptions } from 'typedoc';

interface Described {
  name: string;
  description?: string;
  kind?: string;
  attribute?: string;
  type?: { text: string };
}

interface Manifest {
  modules: { declarations: Record<'members' | 'events' | 'slots' | 'cssProperties', Described[]>[] }[];
}

const code = (text = ''): string =>
  text && `\`${text.replace(/\s+/g, ' ').replace(/^\| | \| undefined$/g, '')}\``;

function table(heads: string[], rows: (string | undefined)[][]): string {
  const line = (cells: (string | undefined)[]): string =>
    `| ${cells.map((cell = '') => cell.replace(/\s+/g, ' ').replaceAll('|', '\\|')).join(' | ')} |`;
  return [heads, heads.map(() => '---'), ...rows].map(line).join('\n');
}

export async function writeElementReference(): Promise<void> {
  const manifest = JSON.parse(
    await readFile(new URL(import.meta.resolve('@gpu-blur/element/custom-elements.json')), 'utf8'),
  ) as Manifest;
  const [{ members, events, slots, cssProperties }] = manifest.modules[0].declarations.filter(
    (declaration) => declaration.events,
  );
  const named = (items: Described[], suffix = ''): string =>
    table(
      ['Name', 'Description'],
      items.map(({ name, description }) => [code(name + suffix), description]),
    );
  const fields = members.filter(({ kind }) => kind === 'field');
  const sections = [
    '# gpu-blur',
    'The main entry registers `<gpu-blur>`. `gpu-blur/class` exports the class `GpuBlur` and registers nothing.',
    '## Attributes and properties',
    table(
      ['Attribute', 'Property', 'Description'],
      fields.map(({ attribute, name, type, description }) => [
        code(attribute),
        `${code(name)}<br>${code(type?.text)}`,
        description,
      ]),
    ),
    '## Methods',
    named(
      members.filter(({ kind }) => kind === 'method'),
      '()',
    ),
    '## Events',
    named(events),
    '## CSS properties',
    named(cssProperties),
    '## Children',
    slots[0].description,
  ];
  await writeFile('pages/api/element.md', `${sections.join('\n\n')}\n`);
}

/** `name` is that of the entry in `gpu-blur`. */
export async function writeEntryReference(name: string, packageName = name): Promise<void> {
  const folder = fileURLToPath(
    new URL('.', import.meta.resolve(`@gpu-blur/${packageName}/package.json`)),
  ).replaceAll('\\', '/');
  const app = await Application.bootstrapWithPlugins({
    name: `gpu-blur/${name}`,
    entryPoints: [`${folder}src/${packageName === name ? 'index' : name}.ts`],
    tsconfig: `${folder}tsconfig.json`,
    plugin: ['typedoc-plugin-markdown'],
    out: 'pages/api',
    cleanOutputDir: false,
    readme: 'none',
    router: 'module',
    entryFileName: `${name}.md`,
    // What a pass or filter inherits is the engine's to document.
    excludeExternals: packageName === 'engines',
    disableSources: true,
    hidePageHeader: true,
    hideBreadcrumbs: true,
    useCodeBlocks: true,
    parametersFormat: 'table',
    interfacePropertiesFormat: 'table',
    classPropertiesFormat: 'table',
    tableColumnSettings: { hideInherited: true, hideOverrides: true, hideModifiers: true },
    groupOrder: ['Functions', 'Classes', 'Interfaces', '*'],
    logLevel: 'Warn',
  } as TypeDocOptions);
  const project = await app.convert();
  if (!project) throw new Error(`TypeDoc could not read gpu-blur/${name}.`);
  await app.generateOutputs(project);
}
