import js from '@eslint/js';
import globals from 'globals';
import tseslint from 'typescript-eslint';
import structure from './scripts/lint-structure.js';

const PURE = ['figure', 'drawing', 'model', 'migrate'];
const upward = { regex: '(^|/)(bin|properties)/', message: 'Imports run bin → properties → src.' };
const impure = {
  regex: '^node:|^jsdom$|^plotly|/(engine|verify|formats|pages|io|batch|report)/',
  message: 'The models and the runtime use no file system, no jsdom and no plotly.js.',
};
const forbid = (...patterns) => ({ 'no-restricted-imports': ['error', { patterns }] });

export default tseslint.config(
  { ignores: ['dist', 'test/**/fixtures', 'examples/figures'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: {
      'no-eval': 'error',
      'no-new-func': 'error',
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
    },
  },
  {
    files: ['{bin,properties,src}/**/*.ts'],
    plugins: { structure },
    rules: {
      'structure/no-circle': 'error',
      'structure/one-meaning': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  { files: ['properties/**'], rules: forbid({ ...upward, regex: '(^|/)bin/' }) },
  { files: ['src/**'], rules: forbid(upward) },
  { files: ['src/runtime/**'], rules: forbid(upward, impure) },
  {
    files: PURE.map((folder) => `src/${folder}/**`),
    rules: {
      ...forbid(upward, impure),
      'no-restricted-globals': ['error', 'window', 'document', 'process', 'Buffer'],
    },
  },
  { files: ['test/**'], rules: { '@typescript-eslint/no-explicit-any': 'off' } },
);
