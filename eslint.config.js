import js from '@eslint/js';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const TESTS = ['**/*.test.{ts,tsx,js}', 'tests/**', 'e2e/**', 'bench/**'];

/** From the lowest up. A folder imports only from those before it; those in one array stand side by side. */
const LAYERS = [
  'base',
  'kernel',
  'system',
  'packs',
  'game/text',
  'game/state',
  'game/line',
  'game/shell',
  'game/missions',
  ['game/commands', 'game/helpers'],
  'game/watch',
  ['game/coach', 'game/xray', 'game/repository'],
  'game/*.ts',
  'lessons',
  ['saves', 'reports'],
  'offline',
  'worker',
  'scorm',
  ['ui', 'cli'],
].map((level) => [level].flat().map((folder) => (folder.endsWith('.ts') ? `./src/${folder}` : `./src/${folder}/**`)));

const zones = LAYERS.flatMap((level, height) =>
  level.map((target) => ({
    target,
    from: LAYERS.slice(height)
      .flat()
      .filter((other) => other !== target),
    message: 'A folder imports only from those below it: see docs/architecture.md. Use a callback or an event.',
  })),
);

export default defineConfig(
  { ignores: ['dist', 'lib', '.generated', 'test-results', 'playwright-report'] },
  js.configs.recommended,
  typescript.configs.strict,
  {
    rules: {
      eqeqeq: 'error',
      // A program is a generator whether or not it happens to wait.
      'require-yield': 'off',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
    },
  },
  {
    files: ['**/*.{ts,tsx}'],
    ignores: TESTS,
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  { files: TESTS, rules: { '@typescript-eslint/no-non-null-assertion': 'off', 'no-control-regex': 'off' } },
  { files: ['**/*.js'], languageOptions: { globals: globals.node } },
  { files: ['src/ui/**'], extends: [reactHooks.configs.flat.recommended] },
  {
    files: ['src/**/*.{ts,tsx}'],
    ignores: TESTS,
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts', '.tsx'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts', '.tsx'] },
      'import-x/resolver-next': [createNodeResolver()],
    },
    rules: {
      'import-x/no-restricted-paths': ['error', { zones, basePath: import.meta.dirname }],
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      // `import { type A }` still loads its file, and the rule above would take it for a type's import.
      '@typescript-eslint/no-import-type-side-effects': 'error',
    },
  },
  {
    files: ['src/**'],
    ignores: [...TESTS, 'src/cli/**'],
    rules: {
      'no-restricted-imports': [
        'error',
        {
          patterns: [{ regex: '^node:', message: 'This also runs in a browser: take what Node gives as a parameter.' }],
        },
      ],
    },
  },
);
