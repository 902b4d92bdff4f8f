import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';
import { initialValues } from './scripts/initial-values.mjs';

/** What each folder of io may import besides `base` and `errors`, which every folder may. */
const READING = ['platform', 'bytes', 'text', 'resume', 'read'];
const IO_LAYERS = {
  platform: [],
  columns: ['platform'],
  bytes: ['platform'],
  text: ['platform'],
  write: ['platform'],
  resume: ['platform', 'text'],
  read: ['platform', 'bytes', 'text', 'resume'],
  follow: READING,
  'formats/lines': [...READING, 'follow', 'write'],
  'formats/json': [...READING, 'follow', 'write'],
  'formats/csv': [...READING, 'write', 'columns'],
  split: [...READING, 'columns', 'formats/csv'],
  rejects: [...READING, 'write', 'columns', 'formats/csv', 'formats/lines', 'formats/json'],
};

const NODE_ONLY = 'Only platform/node may use Node: go through `platform`.';
const NODE_GLOBALS = ['Buffer', 'process', 'global', 'require', 'setImmediate'];

/** The rule for the files of one layer. */
function layerRule(layer, mayUseNode = false) {
  const above = Object.keys(IO_LAYERS)
    .filter((other) => other !== layer && !IO_LAYERS[layer]?.includes(other))
    .map((other) => other.replace('formats/', '(formats/)?'));
  const up = '(\\.\\./)+';
  const patterns = [
    { regex: `^${up}(${above.join('|')})/`, message: 'That folder is not below this one.' },
    { regex: `^${up}index\\.js$`, message: 'Import the file that defines it.' },
  ];
  if (!mayUseNode) {
    patterns.push({ regex: '^node:|platform/(node|web)/', message: NODE_ONLY });
  }
  return { 'no-restricted-imports': ['error', { patterns }] };
}

const ioLayers = [
  { files: ['packages/io/src/{base,errors}/**'], rules: layerRule('base') },
  ...Object.keys(IO_LAYERS).map((layer) => ({
    files: [`packages/io/src/${layer}/**`],
    rules: layerRule(layer),
  })),
  { files: ['packages/io/src/platform/node/**'], rules: layerRule('platform', true) },
  {
    files: ['packages/io/src/**'],
    ignores: ['packages/io/src/platform/node/**'],
    rules: {
      'no-restricted-globals': [
        'error',
        ...NODE_GLOBALS.map((name) => ({ name, message: NODE_ONLY })),
      ],
    },
  },
];

export default defineConfig(
  {
    ignores: [
      '**/dist',
      'release',
      'coverage',
      'docs/typedoc',
      '**/.snippets',
      'packages/core/test/fixtures/*-release.js',
    ],
  },
  js.configs.recommended,
  tseslint.configs.strictTypeChecked,
  {
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      '@typescript-eslint/no-empty-object-type': [
        'error',
        { allowWithName: '^(insertRows|transaction)$' },
      ],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
    },
  },
  {
    files: ['packages/{core,err}/src/**'],
    rules: { 'no-restricted-imports': ['error', { patterns: ['node:*'] }] },
  },
  {
    files: ['packages/{core,err,io,db}/src/**'],
    plugins: { seq: { rules: { 'initial-values': initialValues } } },
    rules: { 'seq/initial-values': 'error' },
  },
  ioLayers,
  {
    // Tests need no annotations, and they misuse the API on purpose, which types would forbid.
    files: ['packages/*/test/**', '**/*.{js,mjs,cjs}'],
    extends: [tseslint.configs.disableTypeChecked],
    rules: {
      '@typescript-eslint/explicit-function-return-type': 'off',
      '@typescript-eslint/no-explicit-any': 'off',
      '@typescript-eslint/no-non-null-assertion': 'off',
      'no-undef': 'off',
    },
  },
);
