import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { filesIn, useSite } from './site.js';

const site = useSite();
const pages = filesIn('dist/api', '.html').map((name) => `api/${name}`);

/** Every type, class and constant that the packages declare, public or not. */
const declared = new Set(
  readdirSync('../../packages').flatMap((name) =>
    filesIn(`../../packages/${name}/src`, '.ts').flatMap((file) =>
      [
        ...readFileSync(`../../packages/${name}/src/${file}`, 'utf8').matchAll(
          /^(?:export )?(?:type|interface|class|const) ([A-Z]\w+)/gm,
        ),
      ].map(([, declaration]) => declaration),
    ),
  ),
);

/** The name of each heading on the API pages, by its address. */
const targets = new Map(
  pages.flatMap((path) =>
    [...readFileSync(`dist/${path}`, 'utf8').matchAll(/<h(\d) id="([^"]+)"[^>]*>([\w]+)/g)].map(
      ([, level, id, name]) => [`/${path}#${id}`, { name, isEntry: level === '3' }],
    ),
  ),
);
const entries = new Set([...targets.values()].filter(({ isEntry }) => isEntry).map(({ name }) => name));

async function expectRightLinks(page) {
  const links = await page.$$eval('.vp-doc a[href]:not(.header-anchor)', (all) =>
    all.map(({ textContent, pathname, hash }) => ({ text: textContent, address: pathname + hash })),
  );
  const wrong = links.filter(({ text, address }) => {
    if (address.includes('#type-parameter-')) return !address.includes(`-${text.toLowerCase()}`);
    const { name, isEntry } = targets.get(address) ?? {};
    // Only a name such as `BlurRenderer.render` may lead to a member instead of an entry.
    return isEntry ? !text.match(/\w+/g).includes(name) : !text.endsWith(`.${name}`);
  });
  expect(links.length).toBeGreaterThan(5);
  expect(wrong).toEqual([]);
}

async function expectTypesDefined(page) {
  const namesIn = async (selector) =>
    (await page.$$eval(selector, (all) => all.map((code) => code.textContent).join(' '))).match(
      /(?<!")\b[A-Z]\w+/g,
    ) ?? [];
  // The element's whole page is the entry of GpuBlur. The rest are type parameters, or the engines' own classes.
  const others = ['GpuBlur', 'Options', 'Output', 'Pass', 'Filter'];
  const named = (await namesIn('.vp-doc code')).filter(
    (name) => declared.has(name) && !others.includes(name),
  );
  expect(named.length).toBeGreaterThan(5);
  expect(named.filter((name) => !entries.has(name))).toEqual([]);
  expect((await namesIn('.vp-doc :not(a, pre) > code')).filter((name) => entries.has(name))).toEqual([]);
}

it.each(pages)('%s links every type of ours that it names, each to its own entry', async (path) => {
  const page = await site.open(path);
  await expectRightLinks(page);
  await expectTypesDefined(page);
});

it.each([
  ['pixi', 'edge', 'Default transparent in Pixi'],
  ['three', 'light', 'Default linear in three.js'],
  ['postprocessing', 'light', 'Default linear in three.js and postprocessing'],
])('api/%s gives the engine’s own default for %s in every table', async (name, option, expected) => {
  const page = await site.open(`api/${name}.html`);
  const rows = await page.$$eval(`tr:has([id^="property-${option}"])`, (all) =>
    all.map((row) => row.textContent),
  );
  expect(rows.length).toBeGreaterThan(1);
  for (const row of rows) expect(row).toContain(expected);
});
