import { readFile, writeFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import {
  Application,
  Converter,
  OptionDefaults,
  TypeScript,
  type Context,
  type SignatureReflection,
  type TypeDocOptions,
} from 'typedoc';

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

const code = (text = ''): string => text && `\`${text}\``;

/** Each member of a union is set apart, so that it can have its own link. */
function union(type = ''): string {
  const members = type.split('|').map((member) => member.trim());
  return members
    .filter((member) => member && member !== 'undefined')
    .map(code)
    .join(' | ');
}

function table(heads: string[], rows: (string | undefined)[][]): string {
  const line = (cells: (string | undefined)[]): string =>
    `| ${cells.map((cell = '') => cell.replace(/\s+/g, ' ').replaceAll('|', '\\|')).join(' | ')} |`;
  return [heads, heads.map(() => '---'), ...rows].map(line).join('\n');
}

export async function writeElementReference(): Promise<void> {
  await runTypeDoc('element', 'element', 'class');
  const exported = await readFile('pages/api/element.md', 'utf8');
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
    'The main entry registers `<gpu-blur>`. `gpu-blur/class` exports its class, `GpuBlur`, and registers nothing. Both entries also export the error class and the types at the end of this page.',
    '## Attributes and properties',
    table(
      ['Attribute', 'Property', 'Description'],
      fields.map(({ attribute, name, type, description }) => [
        code(attribute),
        `${code(name)}<br>${union(type?.text)}`,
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
    exported.replace(/^# .*\n/, ''),
  ];
  await writeFile('pages/api/element.md', `${sections.join('\n\n')}\n`);
}

/** `name` is that of the entry in `gpu-blur`. */
export function writeEntryReference(name: string, packageName = name): Promise<void> {
  return runTypeDoc(name, packageName, packageName === name ? 'index' : name);
}

/** Gives a parameter's default as a number where the code names a constant, which the reader cannot look up. */
function inlineDefaults(
  context: Context,
  signature: SignatureReflection,
  declaration?: TypeScript.Node,
): void {
  if (!declaration || !TypeScript.isFunctionDeclaration(declaration)) return;
  for (const [index, parameter] of (signature.parameters ?? []).entries()) {
    const { initializer } = declaration.parameters[index];
    const type = initializer && context.checker.getTypeAtLocation(initializer);
    if (type?.isNumberLiteral()) parameter.defaultValue = String(type.value);
  }
}

async function runTypeDoc(name: string, packageName: string, sourceFile: string): Promise<void> {
  const folder = fileURLToPath(
    new URL('.', import.meta.resolve(`@gpu-blur/${packageName}/package.json`)),
  ).replaceAll('\\', '/');
  const app = await Application.bootstrapWithPlugins({
    name: `gpu-blur/${name}`,
    entryPoints: [`${folder}src/${sourceFile}.ts`],
    tsconfig: `${folder}tsconfig.json`,
    plugin: ['typedoc-plugin-markdown'],
    out: 'pages/api',
    cleanOutputDir: false,
    readme: 'none',
    router: 'module',
    entryFileName: `${name}.md`,
    // What a pass or filter inherits is the engine's to document.
    excludeExternals: packageName === 'engines',
    // These are for the element's manifest, and TypeDoc would warn of each.
    blockTags: [...OptionDefaults.blockTags, '@tag', '@attr', '@slot', '@fires', '@cssprop'],
    validation: { invalidLink: true, notExported: false },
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
  // The element's manifest describes its class better, since it knows the attributes and events.
  app.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
    const elementClass = project.getChildByName('GpuBlur');
    if (elementClass) project.removeReflection(elementClass);
  });
  app.converter.on(Converter.EVENT_CREATE_SIGNATURE, inlineDefaults);
  const project = await app.convert();
  if (!project) throw new Error(`TypeDoc could not read gpu-blur/${name}.`);
  app.validate(project);
  if (app.logger.hasWarnings()) throw new Error(`The comments of gpu-blur/${name} need the fixes above.`);
  await app.generateOutputs(project);
}
