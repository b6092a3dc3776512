// Links the names on the API pages to their entries. TypeDoc reads one package at a time, so it cannot link a name
// from another package. And where two headings share a name, it numbers their anchors in another order than VitePress.
import { readdir, readFile, writeFile } from 'node:fs/promises';
import { createMarkdownRenderer, type MarkdownRenderer } from 'vitepress';

const FOLDER = 'pages/api';

/** The address of each entry, by its name. */
type Entries = Map<string, string>;

/** A page's entries are its third-level headings. */
function entriesOf(file: string, text: string, markdown: MarkdownRenderer): Entries {
  const tokens = markdown.parse(text, {});
  return new Map(
    tokens.flatMap((token, index) =>
      token.type === 'heading_open' && token.tag === 'h3'
        ? [[tokens[index + 1].content.replace('()', ''), `./${file}#${token.attrGet('id')}`] as const]
        : [],
    ),
  );
}

/** Leaves out quoted strings, and functions, since a name such as `blur` is often just a word. */
function typesIn(code: string, entries: Entries): string[] {
  return [...new Set(code.match(/(?<!")\b[A-Z]\w+/g))].filter((name) => entries.has(name));
}

/** A code block cannot hold links, so a type's definition is followed by a list of the types that it uses. */
function withUsedTypes(block: string, entries: Entries): string {
  const definition = /^```ts\ntype \w+([^]*)/.exec(block)?.[1] ?? '';
  const links = typesIn(definition, entries).map((name) => `[\`${name}\`](${entries.get(name)})`);
  return links.length ? `${block}\n\nUses ${links.join(', ')}.` : block;
}

function linked(text: string, entries: Entries): string {
  const parts = /(?<block>^```[^]*?^```)|\[(?<label>[^[\]\n]+)]\([^)]*\)|`[^`\n]+`/gm;
  return text.replace(parts, (whole, block?: string, label?: string) => {
    if (block) return withUsedTypes(block, entries);
    const name = label ? label.replaceAll('`', '') : typesIn(whole, entries)[0];
    return entries.has(name) ? `[${label ?? whole}](${entries.get(name)})` : whole;
  });
}

export async function linkReferences(): Promise<void> {
  const markdown = await createMarkdownRenderer(FOLDER);
  const pages = await Promise.all(
    (await readdir(FOLDER)).map(async (file) => {
      const text = await readFile(`${FOLDER}/${file}`, 'utf8');
      return { file, text, entries: entriesOf(file, text, markdown) };
    }),
  );
  const all = pages.flatMap(({ entries }) => [...entries]);
  const shared = pages.find(({ file }) => file === 'math.md')?.entries ?? [];
  // Later entries win. So a name means the page's own entry, or else that of gpu-blur/math, which the others re-export.
  for (const { file, text, entries } of pages)
    await writeFile(`${FOLDER}/${file}`, linked(text, new Map([...all, ...shared, ...entries])));
}
