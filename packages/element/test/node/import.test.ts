import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';

const inPlainNode = (script) =>
  execFileSync(process.execPath, ['--input-type=module', '-e', script], { encoding: 'utf8' });

it('loads and constructs on a server; only the main entry registers the tag', () => {
  const script = `
    const { GpuBlur } = await import('@gpu-blur/element/class');
    console.log(new GpuBlur().sigma, !!globalThis.customElements?.get('gpu-blur'));
    await import('@gpu-blur/element');
    console.log(typeof window, typeof document);`;
  expect(inPlainNode(script)).toBe('6 false\nundefined undefined\n');
});

it('has a manifest that describes every attribute', async () => {
  const { GpuBlur } = await import('@gpu-blur/element/class');
  const [{ attributes, tagName }] = JSON.parse(
    readFileSync('dist/custom-elements.json', 'utf8'),
  ).modules[0].declarations.filter((each) => each.customElement);
  expect(tagName).toBe('gpu-blur');
  expect(
    attributes
      .filter(({ description }) => description)
      .map(({ name }) => name)
      .sort(),
  ).toEqual([...GpuBlur.observedAttributes].sort());
});
