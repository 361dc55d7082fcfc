import js from '@eslint/js';
import svelte from 'eslint-plugin-svelte';
import globals from 'globals';
import ts from 'typescript-eslint';
import importOrder from './lint/import-order.js';
import noImportCircle from './lint/no-import-circle.js';

const CORE = ['model', 'interchange', 'scanning', 'rules', 'drawing', 'forms', 'labels', 'wawf'];
const PURE = [...CORE, 'outputs'];

/** What each folder of src may import; docs/architecture.md gives the reasons. */
const MAY_IMPORT = {
  model: [],
  interchange: ['model'],
  scanning: ['model'],
  rules: ['model'],
  drawing: ['model/values'],
  forms: ['model', 'drawing'],
  labels: ['model', 'drawing'],
  wawf: ['model'],
  outputs: CORE,
  store: ['model'],
  intake: [...PURE, 'store'],
  ui: [...PURE, 'store', 'intake'],
  cli: PURE,
};

/** The rooms of src/model, and the files at its top. Each may import only those before it. */
const MODEL_ORDER = [
  'values',
  'finding',
  'limits',
  'codes',
  'identifiers',
  'fields',
  'document',
  'shipping',
  'marking',
  'wawf',
  'settings',
  'job',
  'requests',
  'filing',
  'history',
  'pack-plan',
  'library',
];

/** Each takes two plain statements. */
const TUPLE_ASSIGNMENT = {
  selector:
    'VariableDeclarator[id.type=ArrayPattern][init.type=ArrayExpression], AssignmentExpression[left.type=ArrayPattern][right.type=ArrayExpression]',
  message: 'Assign one value in each statement.',
};

const purity = {
  files: [...PURE, 'intake'].map((layer) => `src/${layer}/**`),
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
      TUPLE_ASSIGNMENT,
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
    plugins: { dockmark: { rules: { 'import-order': importOrder, 'no-import-circle': noImportCircle } } },
    rules: {
      'dockmark/import-order': ['error', { layers: MAY_IMPORT, rooms: MODEL_ORDER }],
      'dockmark/no-import-circle': 'error',
      // A class that is imported for its type alone would pull its code into the home screen's script.
      '@typescript-eslint/consistent-type-imports': [
        'error',
        { fixStyle: 'inline-type-imports', disallowTypeAnnotations: false },
      ],
      '@typescript-eslint/no-import-type-side-effects': 'error',
    },
  },
  { rules: { 'no-restricted-syntax': ['error', TUPLE_ASSIGNMENT] } },
  purity,
);
