import { untidied } from '../../wire/match-rows.js';
import type { Outline, Part } from '../../wire/outline.js';
import type { ExactText, Rows, Tree } from '../../wire/tree.js';

// A page knows its own rows and values in what is stored by their texts, which a store may have tidied and sorted.

/** A text for each field of a row. The key does not count, since a store may fill it in. */
export function textsOf(outline: Outline, part: Part, tree: Tree, key?: string): string[] {
  const { fields, rest } = part;
  if (!fields) return [likenessIn(outline, part, tree)];
  const values = (tree ?? {}) as Record<string, Tree>;
  return Object.keys(rest ? { ...fields, ...values } : fields)
    .sort()
    .map((name) => {
      const field = outline[Object.hasOwn(fields, name) ? fields[name] : rest!];
      const text = name !== key && likenessIn(outline, field, values[name]);
      return text ? `${name}=${text};` : '';
    });
}

/** What the user can enter in a field, which is `''` while it is blank. */
export function likenessIn(outline: Outline, part: Part, tree: Tree): string {
  if (tree == null || part.readonly || part.sensitive || part.type === 'file') return '';
  if (part.fields) return textsOf(outline, part, tree).join('');
  if (part.item !== undefined) {
    const rows = (tree as Partial<Rows>).rows?.map((row) =>
      textsOf(outline, outline[part.item!], row, part.key)
    );
    return `${rows?.sort() ?? ''}`;
  }
  const text = untidied(`${(tree as ExactText).exact ?? (tree instanceof Date ? tree.toJSON() : tree)}`);
  // Only its day is written alike in a control and in a stored date.
  return part.kind === 'date' ? text.slice(0, 10) : text === 'false' ? '' : text;
}
