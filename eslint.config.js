import js from '@eslint/js';
import svelte from 'eslint-plugin-svelte';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';
import { noImportCircle } from './scripts/lint/no-import-circle.js';

const svelteAndKit = ['svelte(/.*)?', '\\$app/.*', '@sveltejs/kit', 'esm-env'];
const layers = ['wire', 'model', 'server', 'client', 'components', 'testing'];
const clientParts = ['state', 'controls', 'requests', 'saves', 'api', 'extras', 'query'];

/** The folders of `model` and of `server`, from the bottom up. Each may import only those before it. */
const stacks = {
  model: ['text', 'definition', 'zod', 'describe', 'nodes', 'cast', 'form', 'check', 'api'],
  server: ['gettext', 'request', 'encode', 'input', 'merge', 'update', 'costly', 'response', 'serve', 'query']
};

const restrict = (folder, patterns) => ({
  files: [`src/lib/${folder}/**`],
  rules: { 'no-restricted-imports': ['error', { patterns }] }
});

function closedToLayer(name, folders, packages) {
  const closed = layers.filter((other) => other !== name && !folders.includes(other));
  const message = `src/lib/${name} may import only: ${[...folders, ...packages].join(', ') || 'itself'}.`;
  return [
    { regex: `^(?!\\.|(${packages.join('|')})$)`, message },
    { regex: `^(\\.\\./)+(${[...closed, 'index', 'site', 'routes'].join('|')})\\b`, message }
  ];
}

/** A folder of the library may import its own files, the named folders and the named packages. */
function layer(name, folders, packages) {
  return restrict(name, closedToLayer(name, folders, packages));
}

/** A folder of the client may import what the client may, and of the client's other folders the named ones. */
function clientPart(name, parts) {
  const closed = clientParts.filter((other) => other !== name && !parts.includes(other));
  return restrict(`client/${name}`, [
    ...closedToLayer('client', ['wire'], svelteAndKit),
    {
      regex: `^(\\.\\./)+(client/)?(${closed.join('|')})/`,
      message: `Of the client, ${name} may import only: ${parts.join(', ') || 'itself'}.`
    }
  ]);
}

/** A layer whose folders form a stack. Its loose files lie beneath them all, but for its entry. */
function stack(name, folders, packagesOf) {
  const parts = stacks[name];
  const closedAbove = (at, prefix) => ({
    regex: `^${prefix}(${name}/)?(${parts.slice(at).join('|')})/`,
    message: `In ${name}, imports go only down: ${parts.join(' < ')}.`
  });
  const above = (at) => (at + 1 < parts.length ? [closedAbove(at + 1, '(\\.\\./)+')] : []);
  return [
    layer(name, folders, packagesOf()),
    {
      ...restrict(name, [...closedToLayer(name, folders, packagesOf()), closedAbove(0, '\\./')]),
      files: [`src/lib/${name}/*`],
      ignores: [`src/lib/${name}/index.ts`]
    },
    ...parts.map((part, at) =>
      restrict(`${name}/${part}`, [...closedToLayer(name, folders, packagesOf(part)), ...above(at)])
    )
  ];
}

export default defineConfig(
  globalIgnores(['**/.svelte-kit', '**/build', 'dist', 'test-results', 'playwright-report']),
  js.configs.recommended,
  ts.configs.recommended,
  svelte.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: { 'svelte/no-navigation-without-resolve': 'off', 'svelte/no-at-const-tags': 'error' }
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
  {
    files: ['src/lib/**'],
    plugins: { local: { rules: { 'no-import-circle': noImportCircle } } },
    rules: { 'local/no-import-circle': 'error' }
  },
  layer('wire', [], []),
  stack('model', ['wire'], (part) => (part === 'zod' ? ['zod(/.*)?'] : [])),
  stack('server', ['model', 'wire'], () => ['@sveltejs/kit', 'devalue']),
  layer('client', ['wire'], svelteAndKit),
  clientPart('state', []),
  clientPart('controls', ['state']),
  clientPart('requests', ['state']),
  clientPart('saves', ['state', 'requests']),
  clientPart('api', ['state', 'controls', 'requests', 'saves']),
  clientPart('extras', ['state', 'controls', 'requests', 'saves', 'api']),
  clientPart('query', ['state', 'controls', 'requests', 'saves', 'api']),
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
