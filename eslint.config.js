import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const TESTS = ['**/*.test.{ts,tsx,js}', 'tests/**', 'e2e/**', 'bench/**'];
const FRONTS = ['ui', 'cli', 'worker'];

/** A layer that runs in a worker and in Node alike, and imports none of the layers above it. */
const portableLayer = (name, above) => ({
  files: [`src/${name}/**`],
  ignores: TESTS,
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          { regex: '^node:', message: 'This layer also runs in a worker: take what Node gives as a parameter.' },
          {
            regex: `^(\\.\\./)+(${above.join('|')})/`,
            message: 'Imports point one way: ui, cli, worker → game → system → kernel. Use a callback or an event.',
          },
        ],
      },
    ],
  },
});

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
  portableLayer('kernel', ['system', 'game', 'packs', 'saves', ...FRONTS]),
  portableLayer('system', ['game', 'packs', 'saves', ...FRONTS]),
  portableLayer('game', FRONTS),
  portableLayer('packs', FRONTS),
  portableLayer('saves', FRONTS),
  portableLayer('reports', FRONTS),
);
