import type { Limits } from '../../model/limits.js';
import type { Outline, Part } from '../../wire/outline.js';
import { splitPath } from '../../wire/path.js';
import { isExactInQuery, type Parameter } from '../../wire/query.js';
import { KEY_FIELD, LATE_FIELDS, ROW_FIELD, STATE_FIELD } from '../../wire/request.js';
import { partAt } from '../request/field-names.js';
import type { Names } from '../request/names.js';
import { readEntries, type Post } from '../request/post.js';

const HIDDEN_STATE = [STATE_FIELD, ...Object.values(LATE_FIELDS)];

/** Divides a query into what is the form's and what is not. The name of an action is neither. */
export function sortParameters(
  query: URLSearchParams,
  outline: Outline
): { own: Parameter[]; others: Parameter[] } {
  const own: Parameter[] = [];
  const others: Parameter[] = [];
  for (const [name, value] of query) {
    if (name === ROW_FIELD || name.startsWith(KEY_FIELD) || partAt(outline, name)) own.push({ name, value });
    else if (!HIDDEN_STATE.includes(name) && !name.startsWith('/')) others.push({ name, value });
  }
  return { own, others };
}

/** The form's parameters as a native post in which whatever is left out keeps its default. */
export function asPost(own: Parameter[], outline: Outline, limits: Limits): Post {
  const ticked = new Set(own.filter(({ value }) => value !== 'false').map(({ name }) => name));
  const said = own.filter(({ name, value }) => {
    const part = partAt(outline, name);
    // A hidden `false` stands beside a checkbox whose default is ticked.
    if (part?.kind === 'boolean') return value !== 'false' || !ticked.has(name);
    // A browser cannot leave a blank out, as a script does. For a field that may not be blank, both mean the default.
    return value.trim() || !part || !isRequired(outline, part);
  });
  const post = readEntries(
    said.map(({ name, value }) => [name, value]),
    limits
  );
  markExact(post.names!);
  // A blank under a list's own name drops its default rows.
  for (const name of new Set(said.map((parameter) => parameter.name))) {
    const names = partAt(outline, name)?.item !== undefined && post.names!.find(splitPath(name));
    if (names && names.values.every((text) => !text)) names.hasAllRows = true;
  }
  return { ...post, version: 2, state: { v: 2 } };
}

/** In every branch, since the tag has not been read yet. */
function isRequired(outline: Outline, { constraints, or }: Part): boolean {
  return Boolean(constraints?.required) && (or === undefined || isRequired(outline, outline[or]));
}

function markExact(names: Names): void {
  names.exact = names.values.length > 0 && names.values.every((text) => isExactInQuery(`${text}`));
  for (const child of names.children?.values() ?? []) markExact(child);
}
