import js from '@eslint/js';
import svelte from 'eslint-plugin-svelte';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

const svelteAndKit = ['svelte(/.*)?', '\\$app/.*', '@sveltejs/kit', 'esm-env'];
const layers = ['wire', 'model', 'server', 'client', 'components', 'testing'];

/** A folder of the library may import its own files, the named folders and the named packages. */
function layer(name, folders, packages) {
  const closed = layers.filter((other) => other !== name && !folders.includes(other));
  const message = `src/lib/${name} may import only: ${[...folders, ...packages].join(', ') || 'itself'}.`;
  const patterns = [
    { regex: `^(?!\\.|(${packages.join('|')})$)`, message },
    { regex: `^(\\.\\./)+(${[...closed, 'index', 'site', 'routes'].join('|')})\\b`, message }
  ];
  return { files: [`src/lib/${name}/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

export default defineConfig(
  globalIgnores(['**/.svelte-kit', '**/build', 'dist', 'test-results', 'playwright-report']),
  js.configs.recommended,
  ts.configs.recommended,
  svelte.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: { 'svelte/no-navigation-without-resolve': 'off' }
  },
  {
    files: ['**/*.svelte', '**/*.svelte.ts'],
    languageOptions: { parserOptions: { parser: ts.parser } }
  },
  {
    files: ['src/lib/**/*.ts'],
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      // The library's maps and sets are bookkeeping that nothing renders from.
      'svelte/prefer-svelte-reactivity': 'off'
    }
  },
  layer('wire', [], []),
  layer('model', ['wire'], ['zod(/.*)?']),
  layer('server', ['model', 'wire'], ['@sveltejs/kit', 'devalue', 'pofile-ts']),
  layer('client', ['wire'], svelteAndKit),
  layer('components', ['client'], svelteAndKit),
  layer('testing', ['server', 'wire'], ['@sveltejs/kit', 'devalue']),
  {
    files: ['src/routes/**', 'src/site/**'],
    rules: {
      'no-restricted-imports': [
        'error',
        { patterns: [{ regex: '^\\$lib|^\\..*/lib/', message: 'Import the library by its package name.' }] }
      ]
    }
  }
);
