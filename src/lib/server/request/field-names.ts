import type { Limits } from '../../model/limits.js';
import type { Outline, Part } from '../../wire/outline.js';
import { splitPath } from '../../wire/path.js';
import { readEntries, type Post } from './post.js';

/** The posted controls that are not the schema's. */
export function extraOf({ controls }: Post, outline: Outline): FormData {
  const extra = new FormData();
  for (const [name, value] of controls) if (!partAt(outline, name)) extra.append(name, value);
  return extra;
}

/** A script's state says which rows there are, so a name such as `rows.7.note` that is not the schema's adds none. */
export function withFieldNamesOnly(post: Post, outline: Outline, limits: Limits): Post {
  const fields = post.controls.filter(([name]) => partAt(outline, name));
  if (fields.length === post.controls.length) return post;
  return { ...post, names: fields.length ? readEntries(fields, limits).names : undefined };
}

/** The field that a control's name means, in any branch and for any number of rows, if the schema has one. */
export function partAt(outline: Outline, name: string): Part | undefined {
  // All kinds of a name are followed side by side. One after another, each level would double the work.
  let parts = [outline[0]];
  for (const step of name ? splitPath(name) : ['']) {
    const next = new Set<Part>();
    for (const { fields, rest, item } of parts) {
      const child =
        (fields && Object.hasOwn(fields, step) ? fields[step] : rest) ??
        (/^\d+$/.test(step) ? item : undefined);
      for (let kind = child; kind !== undefined; kind = outline[kind].or) next.add(outline[kind]);
    }
    if (!next.size) return undefined;
    parts = [...next];
  }
  return parts[0];
}
