import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { REPOSITORY_ROOT } from '@gpu-blur/browsers';
import { ESLint } from 'eslint';
import { expect, it } from 'vitest';
import { useProject } from './project.js';

const project = useProject();
const linter = new ESLint({ cwd: REPOSITORY_ROOT });

it.each([
  ['packages/math', '@gpu-blur/webgl', false],
  ['packages/webgl', '@gpu-blur/cpu', false],
  ['packages/gpu', '@gpu-blur/webgl', false],
  ['packages/webgpu', '@gpu-blur/webgl', false],
  ['packages/gpu', '@gpu-blur/sources', false],
  ['packages/compat', '@gpu-blur/element', false],
  ['packages/cpu', '@gpu-blur/compat/canvas', false],
  ['apps/docs', '@gpu-blur/gpu', false],
  ['packages/cpu', '../../math/src/index.js', false],
  ['apps/docs', '@gpu-blur/math/internal', false],
  ['packages/element', '@gpu-blur/math/internal', true],
])('the linter lets %s import %s: %s', async (folder, specifier, allowed) => {
  for (const code of [`export * from '${specifier}';`, `await import('${specifier}');`]) {
    const [{ messages }] = await linter.lintText(code, { filePath: `${folder}/src/example.ts` });
    expect(messages.map(({ ruleId }) => ruleId)).toEqual(allowed ? [] : ['no-restricted-syntax']);
  }
});

it('the linter refuses a cycle, even one of types', () => {
  project.write('first.ts', "import type { Second } from './second.js';\nexport type First = Second[];");
  project.write(
    'second.ts',
    "import type { First } from './first.js';\nexport interface Second { first: First }",
  );
  const linting = join(REPOSITORY_ROOT, 'node_modules/.bin/depcruise');
  const settings = ['--config', join(REPOSITORY_ROOT, '.dependency-cruiser.json'), '.'];
  const { status, stdout } = spawnSync(linting, settings, {
    cwd: project.folder,
    encoding: 'utf8',
    shell: process.platform === 'win32',
  });
  expect(stdout).toMatch(/no-cycle: (first|second)\.ts/);
  expect(status).not.toBe(0);
});
