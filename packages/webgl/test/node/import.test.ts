import { execFileSync } from 'node:child_process';
import { expect, it } from 'vitest';

it('loads in plain Node without touching a browser global, and says why it cannot blur', () => {
  const script = `
    let importing = true;
    for (const name of ['window', 'self', 'document', 'navigator', 'OffscreenCanvas', 'WebGL2RenderingContext']) {
      Object.defineProperty(globalThis, name, { get() { if (importing) throw new Error('touched ' + name); } });
    }
    const { blur } = await import('@gpu-blur/webgl');
    importing = false;
    await blur({ data: new Uint8Array(4), width: 1, height: 1 }).catch((error) => console.log(error.code));`;
  expect(execFileSync(process.execPath, ['--input-type=module', '-e', script], { encoding: 'utf8' })).toBe(
    'webgl-unavailable\n',
  );
});
