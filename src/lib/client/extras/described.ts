import type { Described, DescribedPart } from '../../wire/described.js';
import type { Session } from '../api/session.js';
import type { Cell } from '../state/cell.js';

/** A field with what the server says about rendering it. */
export interface Shown {
  cell: Cell;
  part: DescribedPart;
  label: string;
  /** Whether it has to be left blank for an optional object around it to be left out. */
  isInOptional?: boolean;
}

export function describedOf({ store }: Session): Described {
  const { described } = store.form;
  if (described) return described;
  throw new Error(
    '<Fields> needs a description of the form. Add `describe: true` to the options of serveForm or serveQuery.'
  );
}

/** The public fields of an object's chosen branch. */
export function fieldsIn({ parts }: Described, object: Shown): Shown[] {
  const { cell, part } = object;
  const isInOptional = object.isInOptional || part.optional;
  const holds = ([tag, texts]: [string, string[]]): boolean =>
    texts.includes(`${cell.child?.(tag)?.entered ?? ''}`);
  const branch = part.branches?.find(({ when = {} }) => Object.entries(when).every(holds));
  return (branch?.fields ?? []).flatMap(({ name, label, part }) => {
    // For a moment, a new schema may be described that the cells do not have yet.
    const child = cell.child?.(name);
    return child ? { cell: child, part: parts[part], label, isInOptional } : [];
  });
}

/** A row of a list, or what a record has for a key. */
export function memberOf({ parts }: Described, { part, label }: Shown, cell: Cell): Shown | undefined {
  const member = parts[part.item ?? part.rest ?? -1];
  const { key } = cell;
  if (!member) return undefined;
  if (typeof key === 'number') return { cell, part: member, label: `${member.title ?? label} ${key + 1}` };
  return { cell, part: member, label: key.trim() ? key : JSON.stringify(key) };
}

/** The fields from the root down to a cell. It is empty for one that is private, or not in the chosen branch. */
export function lineageOf(described: Described, cell: Cell): Shown[] {
  const [root] = described.parts;
  if (!cell.parent) return [{ cell, part: root, label: root.title ?? '' }];
  const above = lineageOf(described, cell.parent);
  const parent = above.at(-1);
  const isMember = cell.position ?? cell.absent;
  const shown =
    parent &&
    (isMember
      ? memberOf(described, parent, cell)
      : fieldsIn(described, parent).find((field) => field.cell === cell));
  return shown ? [...above, shown] : [];
}

/** A field's label after those of what holds it, as in `Line 2: Price`. A row speaks for its list. */
export function fullLabelOf(described: Described, cell: Cell): string | undefined {
  const lineage = lineageOf(described, cell).slice(1);
  const named = lineage.filter((_, index) => !lineage[index + 1]?.cell.position);
  return named.map(({ label }) => label).join(': ') || undefined;
}
