import type { Limits } from '../../model/limits.js';
import type { Outline } from '../../wire/outline.js';
import { partAt } from './part-at.js';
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
