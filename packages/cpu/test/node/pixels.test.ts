import { execFileSync } from 'node:child_process';
import { Worker } from 'node:worker_threads';
import { blurPixels, blurPixelsAsync } from '@gpu-blur/cpu';
import {
  EDGES,
  EXACT_KERNEL,
  expectBlurError,
  expectBlurOf,
  expectSameBytes,
  grey,
  METHODS,
  noise,
  paint,
  scene,
  translucent,
} from '@gpu-blur/testing';
import { describe, expect, it, vi } from 'vitest';

vi.setConfig({ testTimeout: 120_000 });

const inPlainNode = (script) =>
  execFileSync(process.execPath, ['--input-type=module', '-e', script], {
    encoding: 'utf8',
    timeout: 60_000,
  });

describe('blurPixels', () => {
  const picture = scene(53, 37);

  it('blurs grey and RGB as it blurs RGBA', () => {
    for (const channels of [1, 3]) {
      const packed = {
        ...picture,
        channels,
        data: Buffer.from(picture.data.filter((_, index) => index % 4 < channels)),
      };
      for (const options of [
        { sigma: 1 },
        { sigma: 9, light: 'linear' },
        { method: 'box' },
        { regions: 'circle(12px)' },
      ]) {
        const result = blurPixels(packed, options);
        expect(result.channels).toBe(channels);
        expectBlurOf(result, packed, options);
      }
    }
  });

  it('fades to black at a transparent edge when there is no alpha', () => {
    const { data } = blurPixels(
      { data: new Uint8Array(40 * 40).fill(200), width: 40, height: 40, channels: 1 },
      { sigma: 3, edge: 'transparent' },
    );
    expect([data[20 * 40], data[20 * 40 + 20]]).toEqual([113, 200]);
  });

  it('heeds a small hole in an opaque picture, wherever in a row it is', () => {
    for (const holeX of [0, 29, 58]) {
      const holed = paint(61, 40, (x, y) =>
        Math.max(Math.abs(x - holeX), Math.abs(y - 21)) < 3 ? [0, 0, 0, 0] : grey(255),
      );
      for (const sigma of [2, 2.6, 4, 9]) expectBlurOf(blurPixels(holed, { sigma }), holed, { sigma });
    }
  });

  it('leaves the input untouched, unless it is the output', () => {
    for (const method of METHODS) {
      const input = scene(53, 37);
      const expected = blurPixels(input, { method, edge: 'repeat' }).data;
      expectSameBytes(input.data, picture.data, 'the input');
      expect(blurPixels(input, { method, edge: 'repeat', output: input.data }).data).toBe(input.data);
      expectSameBytes(input.data, expected, method);
    }
  });

  it('reads and writes views at any offset', () => {
    const memory = new Uint8Array(2 * picture.data.length + 4);
    const [data, output] = [1, picture.data.length + 2].map((start) =>
      memory.subarray(start, start + picture.data.length),
    );
    data.set(picture.data);
    blurPixels({ ...picture, data }, { output });
    expectSameBytes(output, blurPixels(picture).data, 'the output');
    expect([memory[0], memory.at(-2), memory.at(-1)]).toEqual([0, 0, 0]);
  });

  it('keeps box exact where it works in bands, and on the longest line', () => {
    const [tall, long] = [noise(2100, 1030), translucent(32_767, 2)];
    for (const edge of EDGES) {
      const options = { method: 'box', radius: 1.5, passes: 2, edge };
      if (edge !== 'mirror') expectBlurOf(blurPixels(tall, options), tall, options, EXACT_KERNEL);
      expectBlurOf(
        blurPixels(long, { ...options, radius: 40 }),
        long,
        { ...options, radius: 40 },
        EXACT_KERNEL,
      );
    }
  });

  it('names what does not fit', async () => {
    await expectBlurError(
      () => blurPixels({ data: new Uint8Array(12), width: 2, height: 2 }),
      'invalid-source',
      /channels: 3/,
    );
    await expectBlurError(() => blurPixels({ ...picture, data: [1, 2] }), 'invalid-source', /Uint8Array/);
    await expectBlurError(() => blurPixels({ ...picture, channels: 2 }), 'invalid-source', /1, 3 or 4/);
    await expectBlurError(
      () => blurPixels({ ...picture, width: 20_000, height: 20_000 }),
      'too-large',
      /268435456/,
    );
    await expectBlurError(
      () => blurPixels(picture, { output: new Uint8Array(3) }),
      'invalid-option',
      /output.*7844.*3/,
    );
  });

  it('does nothing on import, and says so when WebAssembly is forbidden', () => {
    const script = `
      let compiles = 0;
      WebAssembly.Module = function () { compiles++; throw new WebAssembly.CompileError('Refused'); };
      const { blurPixels } = await import('@gpu-blur/cpu');
      console.log(compiles);
      try { blurPixels({ data: new Uint8Array(4), width: 1, height: 1 }); } catch (error) { console.log(error.code, error.message); }`;
    expect(inPlainNode(script)).toMatch(/^0\nwasm-unavailable .*content security policy.*wasm-unsafe-eval/);
  });

  it.each([
    ['delete globalThis.WebAssembly', /^wasm-unavailable WebAssembly is missing or turned off/],
    [
      'WebAssembly.validate = () => false; WebAssembly.Module = function () { throw new WebAssembly.CompileError(); }',
      /^wasm-unavailable .*does not support WebAssembly SIMD/,
    ],
  ])('does not blame a content security policy after %s', (change, message) => {
    const output = inPlainNode(`
      const { blurPixels } = await import('@gpu-blur/cpu');
      ${change};
      try { blurPixels({ data: new Uint8Array(4), width: 1, height: 1 }); } catch (error) { console.log(error.code, error.message); }`);
    expect(output).toMatch(message);
    expect(output).not.toContain('policy');
  });
});

describe('blurPixelsAsync', () => {
  const large = translucent(700, 1500);

  it("gives Node's own reason if a thread cannot start", () => {
    const script = `
      import threads from 'node:worker_threads';
      import { syncBuiltinESMExports } from 'node:module';
      threads.Worker = function () { throw new Error('Too many threads'); };
      syncBuiltinESMExports();
      const { blurPixelsAsync } = await import('@gpu-blur/cpu');
      await blurPixelsAsync({ data: new Uint8Array(4), width: 1, height: 1 }).catch((error) => console.log(error.code, error.message));`;
    expect(inPlainNode(script)).toMatch(
      /^worker-failed .*\(Error: Too many threads\)\. blurPixels needs no worker/,
    );
  });

  it('gives the same bytes as blurPixels, however the picture is split', async () => {
    const sigmaMap = paint(4, 4, (x, y) => grey(40 * (x + y)));
    const cases = [
      { sigma: 1 },
      { sigma: 4.7 },
      { sigma: 33, light: 'linear' },
      { sigma: 900 },
      { method: 'mipmap', sigma: 17.9 },
      { method: 'separable', sigma: 5 },
      { method: 'mean', sigma: 3 },
      { sigma: 22, sigmaMap },
      { sigma: 8, mask: sigmaMap, dither: true },
    ];
    for (const [index, options] of [...cases, ...cases].entries()) {
      const all = { ...options, edge: index < cases.length ? 'repeat' : EDGES[index % 4] };
      expectSameBytes(
        (await blurPixelsAsync(large, { ...all, workers: 3 })).data,
        blurPixels(large, all).data,
        JSON.stringify(all),
      );
    }
  });

  it('gives the bytes of blurPixels under box too, in any number of bands', async () => {
    const tall = translucent(701, 2503);
    const cases = [
      { sigma: 5 },
      { radius: [0, 1.3], passes: 6 },
      { sigma: 9, mask: noise(5, 5) },
      { regions: 'inset(5% 30%)' },
    ];
    for (const [index, each] of [...cases, ...cases.slice(0, 2)].entries()) {
      const options = { method: 'box', edge: EDGES[(index + 2) % 4], ...each };
      const { data } = await blurPixelsAsync(tall, { ...options, workers: 2 + (index % 2) });
      expectSameBytes(data, blurPixels(tall, options).data, JSON.stringify(options.edge));
    }
  });

  it.each(['has died', 'is dying'])('replaces a worker that %s while idle', async (when) => {
    const script = `
      import { blurPixelsAsync } from '@gpu-blur/cpu';
      const workers = [];
      process.on('worker', (worker) => workers.push(worker));
      const grey = (level) => ({ data: new Uint8Array(1e6).fill(level), width: 1000, height: 1000, channels: 1 });
      for (const level of [10, 20, 30]) {
        const { data } = await blurPixelsAsync(grey(level), { workers: 2 });
        console.log(...new Set(data));
        ${when === 'has died' ? 'await' : 'void'} Promise.all(workers.splice(0).map((worker) => (worker.ref(), worker.terminate())));
      }`;
    expect(inPlainNode(script)).toBe('10\n20\n30\n');
  });

  it('says that memory has run out, whichever array is refused, and works again', async () => {
    const small = noise(40, 30);
    for (const options of [{}, { resize: { width: 50 } }, { output: small.data }]) {
      let refusals = 0;
      // Each round lets one more array through, until the call needs no more.
      for (let granted = 0; granted === refusals; granted++) {
        let asked = 0;
        const refusing = (type) =>
          new Proxy(type, {
            construct(target, args) {
              if (!(args[0] >= small.data.length) || asked++ < granted) return new target(...args);
              refusals++;
              throw new RangeError('Array buffer allocation failed');
            },
          });
        for (const type of [Uint8Array, ArrayBuffer]) vi.stubGlobal(type.name, refusing(type));
        const error = await blurPixelsAsync(small, options).then(
          () => undefined,
          (thrown) => thrown,
        );
        vi.unstubAllGlobals();
        expect(error?.code).toBe(refusals > granted ? 'out-of-memory' : undefined);
      }
      expect(refusals).toBe(3);
    }
  });

  it('gives each of many calls its own result', async () => {
    const sources = Array.from({ length: 9 }, (_, index) => noise(30, 20, index));
    const results = await Promise.all(sources.map((source) => blurPixelsAsync(source)));
    sources.forEach((source, index) =>
      expectSameBytes(results[index].data, blurPixels(source).data, `call ${index}`),
    );
  });

  it('aborts before and during the work, loses nothing, and works again', async () => {
    const reason = new Error('enough');
    await expect(blurPixelsAsync(large, { signal: AbortSignal.abort(reason) })).rejects.toBe(reason);
    const controller = new AbortController();
    const copy = { ...large, data: large.data.slice() };
    // Aborts as soon as a worker has been given its part.
    const posting = vi.spyOn(Worker.prototype, 'postMessage').mockImplementation(function (...message) {
      posting.mockRestore();
      this.postMessage(...message);
      queueMicrotask(() => controller.abort(reason));
    });
    const running = blurPixelsAsync(copy, {
      method: 'mean',
      sigma: 16,
      output: copy.data,
      signal: controller.signal,
    });
    await expect(running).rejects.toBe(reason);
    expectSameBytes(copy.data, large.data, 'the input');
    expectBlurOf(await blurPixelsAsync(noise(9, 9)), noise(9, 9), {});
  });

  it('rejects bad input', async () => {
    await expectBlurError(() => blurPixelsAsync(large, { workers: 0 }), 'invalid-option', /workers/);
    await expectBlurError(() => blurPixelsAsync(large, { signal: true }), 'invalid-option', /AbortSignal/);
    await expectBlurError(() => blurPixelsAsync(large, { sigma: -1 }), 'invalid-option', /sigma/);
  });

  it('keeps Node running while it works, and not after', () => {
    // Timers that are not unref'd, and workers that are not, would show among the active resources.
    const script = `
      import { blurPixelsAsync } from '@gpu-blur/cpu';
      blurPixelsAsync({ data: new Uint8Array(4e6).fill(255), width: 1000, height: 1000 }).then(({ data }) => {
        const holding = process.getActiveResourcesInfo().filter((name) => /Timeout|MessagePort|Worker/.test(name));
        console.log(data[0], holding.length);
      });`;
    expect(inPlainNode(script)).toBe('255 0\n');
  });
});

it('blurs regions in place, also where one lies within reach of another', async () => {
  const picture = scene(900, 700);
  const options = {
    sigma: 3,
    regions: 'xywh(0 0 400px 30px), xywh(370px 34px 30px 600px), circle(9px at 90% 90%)',
  };
  const expected = blurPixels(picture, options);
  expectBlurOf(expected, picture, options);
  for (const blur of [blurPixels, blurPixelsAsync]) {
    const data = picture.data.slice();
    await blur({ ...picture, data }, { ...options, output: data });
    expectSameBytes(data, expected.data, blur.name);
  }
});

it('writes into an ImageData, or other pixels, and returns that', async () => {
  const picture = scene(53, 37);
  for (const blur of [blurPixels, blurPixelsAsync]) {
    const output = scene(53, 37);
    expect(await blur(output, { output })).toBe(output);
    expectSameBytes(output.data, blurPixels(picture).data, 'the output');
    await expectBlurError(
      () => blur(picture, { output: scene(37, 53) }),
      'invalid-option',
      /53, 37, 4.*37, 53, 4/,
    );
  }
});
