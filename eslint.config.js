import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import vue from 'eslint-plugin-vue';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** Imports point one way: each package may use only the packages listed for it. */
const MAY_IMPORT = {
  math: [],
  sources: ['math'],
  gpu: ['math'],
  cpu: ['math'],
  webgl: ['math', 'sources', 'gpu'],
  webgpu: ['math', 'gpu'],
  element: ['math', 'sources', 'webgl', 'cpu'],
  engines: ['math', 'webgl', 'webgpu'],
  compat: ['math', 'sources', 'cpu'],
};

const INTO_OTHER_PACKAGE =
  '^(\\.\\.\\x2F)+(packages|apps|tooling|(math|sources|gpu|webgl|webgpu|cpu|element|engines|compat)\\x2F(src|dist))\\x2F';

function forbidImports(files, pattern, message) {
  const nodes = 'ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration';
  const selector = `:matches(${nodes})[source.value=/${pattern}|${INTO_OTHER_PACKAGE}/]`;
  return { files: [files], rules: { 'no-restricted-syntax': ['error', { selector, message }] } };
}

export default defineConfig(
  globalIgnores(['**/dist/', '**/.cache/', '**/.turbo/', 'apps/docs/pages/public/']),
  js.configs.recommended,
  tseslint.configs.strict,
  vue.configs['flat/essential'],
  {
    files: ['**/*.vue'],
    languageOptions: { parserOptions: { parser: tseslint.parser } },
    rules: { 'vue/no-v-html': 'error', 'no-undef': 'off' },
  },
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  // A released signature stays as the last overload, since `Parameters<typeof blur>` in users' code reads that one.
  {
    rules: {
      '@typescript-eslint/unified-signatures': ['error', { ignoreOverloadsWithDifferentJSDoc: true }],
    },
  },
  {
    files: ['**/src/**/*.ts'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    files: ['**/test/**'],
    languageOptions: { globals: globals.mocha },
    // Chai's `expect(x).to.be.true` is an expression.
    rules: { '@typescript-eslint/no-unused-expressions': 'off' },
  },
  Object.entries(MAY_IMPORT).map(([name, allowed]) =>
    forbidImports(
      `packages/${name}/src/**`,
      `^@gpu-blur\\x2F(?!(${allowed.join('|')})(\\x2F|$))`,
      'Imports point one way, by package name: math ← sources, gpu, cpu ← webgl, webgpu ← element, engines, compat ← apps.',
    ),
  ),
  forbidImports(
    'apps/docs/**',
    '^@gpu-blur\\x2F(gpu|sources|.*\\x2Finternal)',
    'The docs use the packages only through their public exports.',
  ),
);
