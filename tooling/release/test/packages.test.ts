import { execSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { publint } from 'publint';
import { describe, expect, it, onTestFinished } from 'vitest';
import { apiReport } from '../api-report.js';

const PUBLIC = ['math', 'webgl', 'webgpu', 'cpu', 'element', 'engines', 'compat'];

describe.each([...PUBLIC, 'gpu', 'sources'])('@gpu-blur/%s', (name) => {
  it('passes publint and are-the-types-wrong, packed', async () => {
    const folder = mkdtempSync(join(tmpdir(), 'gpu-blur-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    execSync(`pnpm pack --pack-destination "${folder}"`, { cwd: `../../packages/${name}` });
    const tarball = join(folder, readdirSync(folder)[0]);
    const { messages } = await publint({
      pack: { tarball: new Uint8Array(readFileSync(tarball)).buffer },
      strict: true,
      level: 'warning',
    });
    expect(messages).toEqual([]);
    // Node can require an ES module in the versions that `engines` names.
    execSync(
      `attw "${tarball}" --ignore-rules cjs-resolves-to-esm --exclude-entrypoints cloak.css custom-elements.json`,
      { encoding: 'utf8' },
    );
  });

  if (!PUBLIC.includes(name)) return;
  it('has the public API of its report (`pnpm api` accepts a change)', () =>
    expect(apiReport(name)).toMatchFileSnapshot(`../api/${name}.txt`));
});

/** Minified and gzipped, file by file, with dependencies. Of what is loaded on demand, only `chunks` count. */
async function kilobytes(contents, chunks) {
  const options = {
    bundle: true,
    minify: true,
    splitting: true,
    format: 'esm',
    target: 'es2022',
    outdir: 'out',
    write: false,
    metafile: true,
  };
  const { outputFiles, metafile } = await build({ ...options, stdin: { contents, resolveDir: '.' } });
  const entries = Object.keys(metafile.outputs).filter((file) =>
    ['stdin', ...chunks].some((name) => file.startsWith(`out/${name}`)),
  );
  expect(entries).toHaveLength(1 + chunks.length);
  const loaded = new Set(entries);
  for (const file of loaded)
    for (const { path, kind } of metafile.outputs[file].imports)
      if (kind === 'import-statement') loaded.add(path);
  const files = outputFiles.filter(({ path }) =>
    [...loaded].some((file) => path.replaceAll('\\', '/').endsWith(file)),
  );
  return files.reduce((sum, file) => sum + gzipSync(file.contents, { level: 9 }).length, 0) / 1000;
}

const ELEMENT = "import '@gpu-blur/element'";

it.each([
  [ELEMENT, [], 34],
  [ELEMENT, ['painted-stage'], 67],
  [ELEMENT, ['painted-stage', 'canvas-stage'], 115],
  ["export { blur } from '@gpu-blur/webgl'", [], 70],
  ["export { BlurRenderer } from '@gpu-blur/webgpu'", [], 50],
  ["export { gaussianTaps } from '@gpu-blur/math'", [], 2],
])('%s with %j is at most %d kB', async (contents, chunks, budget) => {
  const size = await kilobytes(contents, chunks);
  console.log(`${contents} ${chunks}: ${size} kB`);
  expect(size).toBeGreaterThan(budget / 4);
  expect(size).toBeLessThanOrEqual(budget);
});
