import { readFileSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { parse } from 'svelte/compiler';
import ts from 'typescript';

const isFile = (path) => statSync(path, { throwIfNoEntry: false })?.isFile();

/** The file that a relative import names. A package has none. */
export function resolveImport(importer, specifier) {
  if (!specifier.startsWith('.')) return undefined;
  const path = resolve(dirname(importer), specifier);
  return [path.replace(/\.js$/, '.ts'), path, `${path}.ts`, join(path, 'index.ts')].find(isFile);
}

function specifiersInModule(file, text) {
  const found = [];
  (function visit(node) {
    if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) found.push(node.moduleSpecifier);
    else if (ts.isImportTypeNode(node)) found.push(node.argument.literal);
    else if (node.expression?.kind === ts.SyntaxKind.ImportKeyword) found.push(node.arguments?.[0]);
    ts.forEachChild(node, visit);
  })(ts.createSourceFile(file, text, ts.ScriptTarget.Latest));
  return found.filter((node) => node && ts.isStringLiteralLike(node)).map((node) => node.text);
}

/** Both scripts count, and so does the markup. */
function specifiersInComponent(text) {
  const found = [];
  (function visit(node) {
    if (typeof node !== 'object' || !node) return;
    if (/^(Import|Export|TSImportType)/.test(node.type)) found.push((node.source ?? node.argument)?.value);
    Object.values(node).forEach(visit);
  })(parseComponent(text));
  return found.filter((specifier) => typeof specifier === 'string');
}

function parseComponent(text) {
  try {
    return parse(text, { modern: true });
  } catch {
    // ESLint reports broken syntax when it comes to that file.
    return undefined;
  }
}

const known = new Map();

/** The files that a file imports. It is read again once it changes, since an editor keeps the linter running. */
export function importsOf(file) {
  const { mtimeMs } = statSync(file);
  if (known.get(file)?.mtimeMs !== mtimeMs) {
    const text = readFileSync(file, 'utf8');
    const specifiers = file.endsWith('.svelte')
      ? specifiersInComponent(text)
      : specifiersInModule(file, text);
    known.set(file, { mtimeMs, files: specifiers.flatMap((name) => resolveImport(file, name) ?? []) });
  }
  return known.get(file).files;
}
