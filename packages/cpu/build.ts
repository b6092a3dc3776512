// Embeds the compiled kernels and the worker's script, so that users need no fetch and no bundler set-up.
import { mkdir, writeFile } from 'node:fs/promises';
import asc from 'assemblyscript/asc';
import binaryen from 'assemblyscript/binaryen';
import { build, type Plugin } from 'esbuild';

/** WebAssembly runtimes rarely inline calls, so every helper is inlined at build time. */
const INLINE_UP_TO = 1000;

async function compileKernels(): Promise<string> {
  const flags = '-O3 --runtime stub --enable simd --noAssert --lowMemoryUnused'.split(' ');
  let binary: Uint8Array | undefined;
  const { error, stderr } = await asc.main(['assembly/index.ts', ...flags, '--outFile', 'kernels.wasm'], {
    writeFile(_name, contents) {
      binary = contents as Uint8Array;
    },
  });
  if (error || !binary) throw new Error(`The kernels did not compile:\n${stderr}`);
  const module = binaryen.readBinary(binary);
  module.setFeatures(
    binaryen.Features.SIMD128 |
      binaryen.Features.BulkMemory |
      binaryen.Features.BulkMemoryOpt |
      binaryen.Features.NontrappingFPToInt |
      binaryen.Features.SignExt |
      binaryen.Features.MutableGlobals,
  );
  binaryen.setOptimizeLevel(3);
  binaryen.setShrinkLevel(0);
  // Nothing lives in the first kilobyte, which lets constant offsets move into the load instructions.
  binaryen.setLowMemoryUnused(true);
  binaryen.setAlwaysInlineMaxSize(INLINE_UP_TO);
  module.optimize();
  return Buffer.from(module.emitBinary()).toString('base64');
}

async function bundleWorker(): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: ['src/workers/script.ts'],
    bundle: true,
    minify: true,
    write: false,
    target: 'es2022',
    plugins,
  });
  return outputFiles[0].text;
}

let kernels: Promise<string> | undefined;

export const plugins: Plugin[] = [
  {
    name: 'embed',
    setup(bundler) {
      bundler.onResolve({ filter: /^embedded:/ }, ({ path }) => ({ path, namespace: 'embed' }));
      bundler.onLoad({ filter: /./, namespace: 'embed' }, async ({ path }) => ({
        contents: await (path === 'embedded:kernels' ? (kernels ??= compileKernels()) : bundleWorker()),
        loader: 'text',
      }));
    },
  },
  {
    name: 'kernels-file',
    setup(bundler) {
      // The entry for workerd imports the kernels as a file, which the user's bundler passes on to the runtime.
      bundler.onResolve({ filter: /^\.\/kernels\.wasm$/ }, async () => {
        await mkdir('dist', { recursive: true });
        await writeFile('dist/kernels.wasm', await (kernels ??= compileKernels()), 'base64');
        return { external: true };
      });
    },
  },
];
