import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { root } from '../../scripts/run.js';

const read = (file) => readFileSync(join(root, file), 'utf8');
const manifest = JSON.parse(read('package.json'));

const entries = Object.entries(manifest.exports)
  .filter(([, target]) => target.types)
  .map(([path, { types }]) => ({
    name: manifest.name + path.slice(1),
    file: join(root, types.replace('dist', 'src/lib').replace('.d.ts', '.ts'))
  }));

const program = ts.createProgram(
  entries.map(({ file }) => file),
  {
    strict: true,
    target: ts.ScriptTarget.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    types: []
  }
);
const checker = program.getTypeChecker();

/** The members of an exported interface or class, less those under a symbol or a `#`. */
function membersOf(symbol) {
  if (!(symbol.flags & (ts.SymbolFlags.Interface | ts.SymbolFlags.Class))) return [];
  const members = checker.getDeclaredTypeOfSymbol(symbol).getProperties();
  return members.map(({ name }) => name).filter((name) => !/^(#|__@)/.test(name));
}

function exportsOf(file) {
  const symbols = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)));
  return symbols
    .map((symbol) => {
      const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
      const isType =
        ts.isTypeOnlyExportDeclaration(symbol.declarations[0]) || !(target.flags & ts.SymbolFlags.Value);
      return { name: symbol.name, kind: isType ? 'type' : 'value', members: membersOf(target).sort() };
    })
    .sort((a, b) => a.name.localeCompare(b.name, 'en'));
}

test('the public API is the one that docs/api.txt lists', async () => {
  const sections = entries.map(({ name, file }) => {
    const lines = exportsOf(file).flatMap(({ name, kind, members }) => [
      `  ${kind} ${name}`,
      ...members.map((member) => `    .${member}`)
    ]);
    return `${[name, ...lines].join('\n')}\n`;
  });
  await expect(sections.join('\n')).toMatchFileSnapshot(join(root, 'docs/api.txt'));
});

test('the API reference names every export', () => {
  const words = new Set(read('docs/api.md').match(/\w+/g));
  const names = entries.flatMap(({ file }) => exportsOf(file).map(({ name }) => name));
  expect(names.filter((name) => !words.has(name))).toEqual([]);
});
