import { BROWSER } from 'esm-env';
import type { Snippet } from 'svelte';
import type { HTMLButtonAttributes } from 'svelte/elements';
import type { Described, DescribedPart, FieldKind } from '../../wire/described.js';
import { joinPath } from '../../wire/path.js';
import { KEY_FIELD, LONGEST_NEW_KEY, ROW_FIELD } from '../../wire/request.js';
import { writeRowCommand, type RowCommand } from '../../wire/row-command.js';
import type { Session } from '../api/session.js';
import type { ControlAttributes, LiveField } from '../api/types.js';
import { announceChange } from '../controls/change-events.js';
import { focusCell } from '../controls/focus.js';
import type { Cell } from '../state/cell.js';
import { ScalarCell } from '../state/scalar-cell.js';
import { memberOf, type Shown } from './described.js';

/** More choices than this get a select. */
const MOST_RADIOS = 5;
/** A text that may be longer than this gets a textarea. */
const LONGEST_LINE = 255;

/** What a snippet of `Fields` is told about the field whose control it renders. */
export interface FieldDetails {
  readonly field: LiveField;
  readonly path: string;
  readonly kind: FieldKind;
  readonly label: string;
  readonly hint: string | undefined;
  readonly options: NonNullable<DescribedPart['options']>;
}

export type ControlSnippet = Snippet<[attributes: ControlAttributes, details: FieldDetails]>;

/** The snippets that take the place of controls. */
export interface Replacements {
  /** By path, with `*` for any row or key. */
  paths?: Record<string, ControlSnippet | undefined>;
  kinds?: { [Kind in FieldKind]?: ControlSnippet };
}

export function snippetFor(
  { cell, part }: Shown,
  { paths = {}, kinds }: Replacements
): ControlSnippet | undefined {
  const patternOf = ({ parent, position, absent, key }: Cell): string =>
    parent ? joinPath(patternOf(parent), (position ?? absent) ? '*' : key) : '';
  const path = [cell.path, patternOf(cell)].find((each) => Object.hasOwn(paths, each));
  return (path === undefined ? undefined : paths[path]) ?? kinds?.[part.kind];
}

/** The `type` to give `Field`. */
export function typeOf({ cell, part: { kind, required, options = [] } }: Shown): string {
  // A control must be able to show what is stored, or an edit would lose the rest of it.
  const loaded = cell instanceof ScalarCell ? cell.loaded : undefined;
  const isLong = (cell.part.constraints?.maxlength ?? 0) > LONGEST_LINE || /[\r\n]/.test(`${loaded}`);
  const hasTime = loaded instanceof Date && +loaded % 86_400_000 !== 0;
  switch (kind) {
    case 'text':
      return isLong ? 'textarea' : 'text';
    case 'json':
      return 'textarea';
    case 'date':
      return hasTime ? 'datetime-local' : 'date';
    case 'datetime':
      return 'datetime-local';
    case 'files':
      return 'file';
    case 'choices':
      return 'checkbox';
    case 'choice':
      // Radios cannot be cleared.
      return required && options.length <= MOST_RADIOS ? 'radio' : 'select';
    default:
      return kind;
  }
}

/** Whether an absent object would go on opening absent ones like itself. One more level shows as each is filled in. */
export function isEndless({ cell, part }: Shown, above: readonly Shown[]): boolean {
  return cell.value === null && above.some((other) => other.part === part && other.cell.value === null);
}

/** The keys that a record has, and one that a native post has just added. */
export function entriesIn(session: Session, described: Described, record: Shown): Shown[] {
  const { cell, part } = record;
  if (part.rest === undefined) return [];
  const { posted } = session.store.form;
  const added = posted?.newKey?.path === cell.path ? cell.child!(posted.newKey.key) : undefined;
  // Reading it is what makes a new key show.
  void cell.value;
  return cell.children
    .filter((entry) => entry.absent && (!entry.absent.current || (entry === added && !entry.touchedAt)))
    .flatMap((entry) => memberOf(described, record, entry) ?? []);
}

/** A button that the server acts on until the scripts have arrived. */
function button(operation: RowCommand['operation'], { path }: Cell, act: () => void): HTMLButtonAttributes {
  const onclick = (event: Event): void => (event.preventDefault(), act());
  return {
    type: 'submit',
    name: ROW_FIELD,
    value: writeRowCommand({ operation, from: 0, to: 0, path }),
    onclick
  };
}

/** Without JavaScript, it brings the page back with the fields of the branch that has been chosen. */
export const updateButton = (tag: Cell): HTMLButtonAttributes => ({
  type: 'submit',
  name: ROW_FIELD,
  value: writeRowCommand({ operation: 'move', from: 0, to: 0, path: tag.path })
});

export const keyIdOf = ({ id }: Cell): string => `${id}--key`;

/** The input for a record's next key. A script reads it itself, so that it is no part of a save. */
export function keyInput(record: Cell): { id: string; name: string | undefined; maxlength: number } {
  return {
    id: keyIdOf(record),
    maxlength: LONGEST_NEW_KEY,
    name: BROWSER ? undefined : KEY_FIELD + record.path
  };
}

export function addKeyButton(session: Session, record: Cell): HTMLButtonAttributes {
  return button('addKey', record, () => {
    const { page, store } = session;
    const input = document.getElementById(keyIdOf(record)) as HTMLInputElement;
    const key = input.value.trim();
    const entry = key && key !== '__proto__' ? record.child!(key) : undefined;
    if (!entry) return input.focus();
    input.value = '';
    if (entry.absent?.current) entry.touch({ at: ++store.clock, by: 'script' });
    page.ties.rendering.expect(() => focusCell(page.ties, entry));
  });
}

export function removeKeyButton(session: Session, entry: Cell): HTMLButtonAttributes {
  return button('removeKey', entry, () => {
    const { page, store } = session;
    const record = entry.parent!;
    page.willChange();
    record.put({ [entry.key]: null }, { at: ++store.clock, by: 'server', dirty: true });
    session.edited(record);
    page.ties.rendering.expect(() => document.getElementById(keyIdOf(record))?.focus());
    if (page.ties.form) announceChange(page.ties.form);
  });
}
