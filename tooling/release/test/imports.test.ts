import { REPOSITORY_ROOT } from '@gpu-blur/browsers';
import { ESLint } from 'eslint';
import { expect, it } from 'vitest';

const linter = new ESLint({ cwd: REPOSITORY_ROOT });

it.each([
  ['packages/math', '@gpu-blur/webgl', false],
  ['packages/webgl', '@gpu-blur/cpu', false],
  ['packages/cpu', '../../math/src/index.js', false],
  ['apps/docs', '@gpu-blur/math/internal', false],
  ['packages/element', '@gpu-blur/math/internal', true],
])('the linter lets %s import %s: %s', async (folder, specifier, allowed) => {
  for (const code of [`export * from '${specifier}';`, `await import('${specifier}');`]) {
    const [{ messages }] = await linter.lintText(code, { filePath: `${folder}/src/example.ts` });
    expect(messages.map(({ ruleId }) => ruleId)).toEqual(allowed ? [] : ['no-restricted-syntax']);
  }
});
