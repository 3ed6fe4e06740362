import js from '@eslint/js';
import svelte from 'eslint-plugin-svelte';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import { builtinModules } from 'node:module';
import ts from 'typescript-eslint';

const folder = (name) => ({
  regex: `^(\\.\\./)+${name}/`,
  message: `Imports point one way: nothing here may use ${name}/.`,
});
const node = {
  regex: `^(node:|(${builtinModules.join('|')})$)`,
  message: 'Only main/ and scripts/ may use Node.',
};
const electron = { regex: '^electron(/|$)', message: 'Only main/desktop/ may use Electron.' };
const emulation = {
  regex: '^(\\.\\./)+core/(?!view/)',
  allowTypeImports: true,
  message: 'The renderer takes only types from core/, and the pure helpers in core/view/.',
};
const forbidImports = (...patterns) => ({
  '@typescript-eslint/no-restricted-imports': [
    'error',
    { patterns: [...patterns, folder('test'), folder('scripts')] },
  ],
});

export default defineConfig(
  { ignores: ['dist', 'release'] },
  js.configs.recommended,
  ts.configs.strict,
  svelte.configs.recommended,
  {
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
    },
  },
  {
    files: ['{core,main,renderer,scripts}/**/*.ts'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    files: ['core/**'],
    rules: {
      ...forbidImports(folder('main'), folder('renderer'), node, electron),
      'no-restricted-properties': [
        'error',
        { object: 'Date', property: 'now', message: 'The bench has no wall clock.' },
        { object: 'Math', property: 'random', message: 'The bench is deterministic.' },
      ],
      'no-restricted-syntax': [
        'error',
        {
          selector: 'NewExpression[callee.name="Date"][arguments.length=0]',
          message: 'The bench has no wall clock.',
        },
      ],
    },
  },
  { files: ['main/**'], rules: forbidImports(folder('renderer'), electron) },
  { files: ['main/desktop/**'], rules: forbidImports(folder('renderer')) },
  {
    files: ['renderer/**'],
    languageOptions: { globals: globals.browser },
    rules: forbidImports(folder('main'), emulation, node, electron),
  },
  {
    files: ['**/*.svelte', '**/*.svelte.ts'],
    languageOptions: { parserOptions: { parser: ts.parser, extraFileExtensions: ['.svelte'] } },
  },
  { files: ['scripts/**', '*.js'], languageOptions: { globals: globals.node } },
  { files: ['test/**'], rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
);
