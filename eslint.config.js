import js from '@eslint/js';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

const FEATURES = [
  'accounts',
  'admin',
  'audit',
  'catalogs',
  'health',
  'housekeeping',
  'licenses',
  'mail',
  'registration',
  'reminders',
  'site',
  'user-import',
  'users',
];
// From the top. A layer imports only from itself and from those below it.
const LAYERS = [
  ['cli.ts'],
  ['commands'],
  ['app'],
  ['http'],
  FEATURES,
  ['config', 'contract'],
  ['platform'],
].map((names) => names.map((name) => `./src/${name}`));

export default defineConfig(
  { ignores: ['generated', 'dist', 'site', '.data', '.cache'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ['src/web/**'], languageOptions: { globals: globals.browser } },
  { files: ['**/*.ts'], extends: [ts.configs.recommended] },
  {
    files: ['src/**/*.ts', 'scripts/**/*.ts'],
    ignores: ['test/system/sdks/clients/**'],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    files: ['src/**/*.ts'],
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts'],
      'import-x/resolver-next': [createNodeResolver({ extensionAlias: { '.js': ['.ts', '.js'] } })],
    },
    rules: {
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      'import-x/no-restricted-paths': [
        'error',
        {
          zones: LAYERS.slice(1).map((target, above) => ({
            target,
            from: LAYERS.slice(0, above + 1).flat(),
          })),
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
