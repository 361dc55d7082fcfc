import js from '@eslint/js';
import svelte from 'eslint-plugin-svelte';
import globals from 'globals';
import ts from 'typescript-eslint';
import noImportCircle from './lint/no-import-circle.js';

const CORE = ['model', 'interchange', 'scanning', 'rules', 'drawing', 'forms', 'labels', 'wawf'];
const PURE = [...CORE, 'outputs'];

/** What each folder of src may import; docs/architecture.md gives the reasons. */
const MAY_IMPORT = {
  model: [],
  interchange: ['model'],
  scanning: ['model'],
  rules: ['model'],
  drawing: [],
  forms: ['model', 'drawing'],
  labels: ['model', 'drawing'],
  wawf: ['model'],
  outputs: CORE,
  store: ['model'],
  ui: [...PURE, 'store'],
  cli: PURE,
};

/** A room may share a layer's name, so an import leaves its layer only by climbing as far as its file is deep. */
const layers = Object.entries(MAY_IMPORT).flatMap(([layer, allowed]) =>
  [1, 2, 3, 4].map((depth) => {
    const barred = Object.keys(MAY_IMPORT).filter((other) => other !== layer && !allowed.includes(other));
    const patterns = [
      {
        regex: `^(\\.\\./){${depth}}(${barred.join('|')})/`,
        message: `src/${layer} may not import that layer.`,
      },
      ...(layer === 'cli' ? [] : [{ regex: '^node:', message: 'Only src/cli may use Node.' }]),
    ];
    return {
      files: [`src/${layer}${'/*'.repeat(depth)}`],
      rules: { 'no-restricted-imports': ['error', { patterns }] },
    };
  }),
);

const purity = {
  files: PURE.map((layer) => `src/${layer}/**`),
  rules: {
    'no-restricted-globals': [
      'error',
      ...'window document navigator indexedDB localStorage fetch process Buffer performance crypto'.split(
        ' ',
      ),
    ],
    'no-restricted-syntax': [
      'error',
      {
        selector:
          "NewExpression[callee.name='Date'][arguments.length=0], MemberExpression[object.name='Date'][property.name='now']",
        message: 'Take the date as an argument.',
      },
    ],
  },
};

export default ts.config(
  { ignores: ['dist', 'test-results'] },
  js.configs.recommended,
  ts.configs.recommended,
  svelte.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  // svelte-check knows the DOM's types, and reports what is undefined.
  {
    files: ['**/*.svelte', '**/*.svelte.ts'],
    languageOptions: { parserOptions: { parser: ts.parser } },
    rules: { 'no-undef': 'off' },
  },
  {
    files: ['src/**'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  // Control characters are data here: ISO 15434 separators, and what an import must clean out.
  { rules: { 'no-control-regex': 'off' } },
  // State is replaced, never changed in place, so plain Dates, Maps and Sets are right.
  { rules: { 'svelte/prefer-svelte-reactivity': 'off' } },
  {
    files: ['src/**'],
    plugins: { dockmark: { rules: { 'no-import-circle': noImportCircle } } },
    rules: { 'dockmark/no-import-circle': 'error' },
  },
  ...layers,
  purity,
);
