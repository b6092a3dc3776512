// Runs the installed package in Deno, Bun and workerd, each of which comes from its makers' npm package.
import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { beforeAll, describe, expect, it } from 'vitest';
import { useProject } from './project.js';

const RUNTIMES = 'deno@2 bun@1 workerd@1';

/** What Wrangler gives esbuild. */
const WRANGLER_CONDITIONS = ['workerd', 'worker', 'browser'];

/** Returns a function that gives a runtime's command. The runtimes are large, so all projects share one install. */
export function useRuntimes() {
  const { folder, write, run } = useProject();
  let installing;
  return async (name) => {
    if (!installing) write('package.json', '{ "private": true }');
    await (installing ??= run(`npm install --prefer-offline --no-audit ${RUNTIMES}`));
    return `"${join(folder, 'node_modules/.bin', name)}"`;
  };
}

function expectExact(errors) {
  expect(errors).toEqual([expect.any(Number), expect.any(Number)]);
  expect(Math.max(...errors)).toBeLessThanOrEqual(2);
}

export function testTheRuntimes({ folder, env, write, run }, commandOf) {
  describe('other runtimes', () => {
    const CHECK = "import { check } from './runtime-checks.js';";
    beforeAll(() => {
      Object.assign(env, { DENO_NO_UPDATE_CHECK: '1', DENO_DIR: join(folder, '.deno'), DO_NOT_TRACK: '1' });
      write('runtime.js', `${CHECK} console.log(JSON.stringify(await check()));`);
    });

    it.each([
      ['deno', 'run --no-prompt'],
      ['bun', 'run --no-install'],
    ])('%s blurs on its own thread and on workers, and then exits', async (name, flags) => {
      const outcomes = JSON.parse(await run(`${await commandOf(name)} ${flags} runtime.js`));
      for (const each of ['blurPixels', 'blurPixelsAsync', 'stackBlur']) expectExact(outcomes[each]);
    });

    /** Bundles a Worker as Wrangler does, and returns the value of `expression` in one of its handlers. */
    async function inWorkerd({
      imports = CHECK,
      expression = 'await check()',
      conditions = WRANGLER_CONDITIONS,
      flags = [],
    }) {
      const outdir = join(folder, 'worker');
      rmSync(outdir, { recursive: true, force: true });
      const contents = `${imports} export default { async test() { console.log(JSON.stringify(${expression})); } };`;
      await build({
        stdin: { contents, resolveDir: folder },
        outfile: join(outdir, 'main.js'),
        bundle: true,
        format: 'esm',
        conditions,
        loader: { '.wasm': 'copy' },
      });
      const modules = readdirSync(outdir)
        .filter((name) => name.endsWith('.wasm'))
        .map((name) => `, (name = "${name}", wasm = embed "${name}")`);
      write(
        'worker/config.capnp',
        `using Workerd = import "/workerd/workerd.capnp";
        const config :Workerd.Config = (services = [(name = "main", worker = (
          modules = [(name = "main.js", esModule = embed "main.js")${modules.join('')}],
          compatibilityDate = "2025-10-01",
          compatibilityFlags = ${JSON.stringify(flags)},
        ))]);`,
      );
      const output = await run(`${await commandOf('workerd')} test worker/config.capnp 2>&1`);
      return JSON.parse(/^[[{].*[\]}]$/m.exec(output)[0]);
    }

    it.each([[[]], [['nodejs_compat']]])(
      'workerd with the flags %j blurs, and says that it has no threads',
      async (flags) => {
        const { blurPixels, blurPixelsAsync, stackBlur } = await inWorkerd({ flags });
        expectExact(blurPixels);
        expectExact(stackBlur);
        expect(blurPixelsAsync).toMatch(
          /^worker-failed: There are no worker threads in this runtime. blurPixels/,
        );
      },
    );

    it("workerd blurs if only StackBlur's entry is imported", async () => {
      const imports = "import { stackBlurError } from './stackblur-check.js';";
      expectExact(await inWorkerd({ imports, expression: '[3, 11].map(stackBlurError)' }));
    });

    it('workerd names the export condition if the bundle was made without it', async () => {
      const { blurPixels } = await inWorkerd({ conditions: ['browser'] });
      expect(blurPixels).toMatch(/^wasm-unavailable: .*the workerd export condition/);
      expect(blurPixels).not.toMatch(/content security policy/);
    });
  });
}
