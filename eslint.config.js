import { readdirSync } from 'node:fs';
import js from '@eslint/js';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

const entriesOf = (folder) => readdirSync(folder).map((name) => `${folder}/${name}`);
const [FEATURES, PLATFORM] = [entriesOf('src/features'), entriesOf('src/platform')];

// From the top. A layer imports only from itself and from those below it.
const LAYERS = [
  ...['cli.ts', 'commands', 'app', 'http', 'features', 'core/services.ts'],
  ...[
    'access',
    'reports',
    'standing',
    'users',
    'papers',
    'reviews',
    'photos',
    'schedule',
    'links',
    'outbox',
    'audit',
    'policy',
    'catalogs',
    'webhooks',
  ].map((noun) => `core/${noun}`),
  'contract',
  ...['backup', 'spreadsheet', 'jobs', 'smtp', 'whatsapp', 'postgres', 'embedded-postgres', 'config'].map(
    (part) => `platform/${part}`,
  ),
].map((name) => `src/${name}`);

const unplaced = [...entriesOf('src/core'), ...PLATFORM.filter((name) => !name.endsWith('.ts'))].find(
  (name) => !LAYERS.includes(name),
);
if (unplaced) throw new Error(`Give ${unplaced} a place among the LAYERS of eslint.config.js`);

const ZONES = [
  ...LAYERS.slice(1).map((target, above) => ({ target, from: LAYERS.slice(0, above + 1) })),
  { target: PLATFORM.filter((name) => name.endsWith('.ts')), from: LAYERS },
  ...FEATURES.map((target) => ({
    target,
    from: FEATURES.filter((other) => other !== target),
    message: 'No feature imports another: move what they share to core/.',
  })),
  { target: 'src/web', from: [...LAYERS, 'src/platform'] },
];

export default defineConfig(
  { ignores: ['generated', 'dist', 'site', '.data', '.cache'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ['src/web/**'], languageOptions: { globals: globals.browser } },
  { files: ['**/*.{ts,tsx}'], extends: [ts.configs.recommended] },
  {
    files: ['src/**/*.{ts,tsx}', 'scripts/**/*.ts'],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    files: ['src/**/*.{ts,tsx}'],
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts', '.tsx'],
      'import-x/resolver-next': [createNodeResolver({ extensionAlias: { '.js': ['.ts', '.tsx', '.js'] } })],
    },
    rules: {
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      'import-x/no-restricted-paths': ['error', { zones: ZONES }],
    },
  },
  {
    files: ['src/**/*.ts'],
    ignores: ['src/core/outbox/**'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: String.raw`TemplateElement[value.raw=/\b(FROM|JOIN|INTO|UPDATE|USING)\s+messages\b/]`,
          message: 'Only core/outbox holds SQL on messages: call one of its functions.',
        },
      ],
    },
  },
  {
    files: ['src/**/*.ts'],
    ignores: ['src/http/**', 'src/platform/jobs/**'],
    rules: { 'no-restricted-imports': ['error', 'koa', 'openapi-backend', 'agenda', 'mongodb'] },
  },
);
