import { relative } from 'node:path';
import { importsOf, resolveImport } from './imports.js';

/** The shortest way from one file to another along imports, with both ends. */
function wayBetween(start, goal) {
  const ways = new Map([[start, [start]]]);
  for (const [file, way] of ways) {
    if (file === goal) return way;
    for (const next of importsOf(file)) if (!ways.has(next)) ways.set(next, [...way, next]);
  }
}

/** An ESLint rule against imports that lead back to their own file, be they only of types. */
export const noImportCircle = {
  meta: { type: 'problem', messages: { circle: 'This import closes a circle: {{circle}}.' } },
  create({ cwd, physicalFilename: file, report }) {
    function check({ source }) {
      const target = typeof source?.value === 'string' && resolveImport(file, source.value);
      const way = target && wayBetween(target, file);
      if (!way) return;
      const circle = [file, ...way].map((step) => relative(cwd, step).replaceAll('\\', '/')).join(' → ');
      report({ node: source, messageId: 'circle', data: { circle } });
    }
    return {
      'ImportDeclaration, ImportExpression, TSImportType, ExportAllDeclaration, ExportNamedDeclaration': check
    };
  }
};
