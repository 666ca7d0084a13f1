import { BROWSER } from 'esm-env';
import type { Snippet } from 'svelte';
import type { HTMLButtonAttributes, HTMLInputAttributes } from 'svelte/elements';
import type { Described, DescribedPart, FieldKind } from '../../wire/described.js';
import { isStep, joinPath, splitPath } from '../../wire/path.js';
import type { LoadedQuery } from '../../wire/query.js';
import { KEY_FIELD, LONGEST_NEW_KEY, ROW_FIELD } from '../../wire/request.js';
import { writeRowCommand, type RowCommand } from '../../wire/row-command.js';
import { withOptions } from '../api/field.js';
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

/**
 * What a snippet may spread on its control. On the server, to read a field's attributes is to say that the page has a
 * native control for it, whose silence in a post would untick it. So they are read only as the snippet asks for them.
 */
export function attributesFor(shown: Shown, { field, hint, options }: FieldDetails): ControlAttributes {
  function read(): Record<PropertyKey, unknown> {
    const own: Record<string, unknown> = {
      ...withOptions(field, { type: options.length ? 'select' : typeOf(shown) })
    };
    const described = [hint && `${field.id}--hint`, own['aria-describedby']].filter(Boolean);
    return { ...own, 'aria-describedby': described.join(' ') || undefined };
  }
  if (BROWSER) return read() as never;
  const all = (): Record<PropertyKey, unknown> => (attributes ??= read());
  let attributes: Record<PropertyKey, unknown> | undefined;
  return new Proxy({} as never, {
    get: (_, key) => (key === 'id' ? field.id : all()[key]),
    has: (_, key) => key in all(),
    ownKeys: () => Reflect.ownKeys(all()),
    getOwnPropertyDescriptor: (_, key) => Reflect.getOwnPropertyDescriptor(all(), key)
  });
}

/** The `type` to give `Field`. */
export function typeOf({ cell, part: { kind, optional, options = [] }, isInOptional }: Shown): string {
  // A control must be able to show what is stored, or an edit would lose the rest of it.
  const loaded = cell instanceof ScalarCell ? cell.loaded : undefined;
  const hasLines = typeof loaded === 'string' && /[\r\n]/.test(loaded);
  const isLong = hasLines || (cell.part.constraints?.maxlength ?? 0) > LONGEST_LINE;
  const hasTime = loaded instanceof Date && +loaded % 86_400_000 !== 0;
  // No time control holds more than milliseconds. An instant is converted for its control.
  if ((kind === 'time' || kind === 'datetime') && /\.\d{4,}$/.test(`${loaded}`)) return 'text';
  switch (kind) {
    case 'text':
      return isLong ? 'textarea' : 'text';
    case 'email':
    case 'url':
      return hasLines ? 'textarea' : kind;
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
      return optional || isInOptional || options.length > MOST_RADIOS ? 'select' : 'radio';
    default:
      return kind;
  }
}

/**
 * Whether it is an absent recursive object that waits for the one around it to be filled in, so that one more level
 * shows at a time. A level with nothing of its own to fill in cannot be waited for, until it comes up again.
 */
export function isPutOff({ parts }: Described, shown: Shown, above: readonly Shown[]): boolean {
  const isAbsent = ({ cell, part }: Shown): boolean =>
    Boolean(part.recursive) && !cell.position && cell.value === null;
  const hasOwnField = ({ branches }: DescribedPart): boolean =>
    branches!.some(({ fields }) => fields.some(({ part }) => !parts[part].recursive));
  return (
    isAbsent(shown) && above.filter(isAbsent).some(({ part }) => part === shown.part || hasOwnField(part))
  );
}

/** The keys that a record has, and one that a native post has just added. */
export function entriesIn(session: Session, described: Described, record: Shown): Shown[] {
  const { cell, part } = record;
  if (part.rest === undefined) return [];
  const added = addedTo(session, cell);
  // Reading it is what makes a new key show.
  void cell.value;
  return cell.children
    .filter((entry) => entry.absent && (!entry.absent.current || (entry === added && !entry.touchedAt)))
    .flatMap((entry) => memberOf(described, record, entry) ?? []);
}

/** A blank key is in no values, and neither is a key that holds only that one. */
function addedTo({ store }: Session, record: Cell): Cell | undefined {
  const { newKey } = store.form.posted ?? (store.form as Partial<LoadedQuery>).query ?? {};
  if (!newKey) return undefined;
  const steps = [...splitPath(newKey.path), newKey.key];
  const own = splitPath(record.path);
  const isBeneath = own.length < steps.length && own.every((step, index) => step === steps[index]);
  return isBeneath ? record.child!(steps[own.length]) : undefined;
}

/** A button that the server acts on. */
const nativeButton = (operation: RowCommand['operation'], { path }: Cell): HTMLButtonAttributes => ({
  type: 'submit',
  name: ROW_FIELD,
  value: writeRowCommand({ operation, from: 0, to: 0, path })
});

/** The same until the scripts have arrived. */
function button(operation: RowCommand['operation'], cell: Cell, act: () => void): HTMLButtonAttributes {
  return { ...nativeButton(operation, cell), onclick: (event) => (event.preventDefault(), act()) };
}

/** Without JavaScript, it brings the page back with the fields of the chosen branch, or of the next level. */
export const updateButton = (cell: Cell): HTMLButtonAttributes => nativeButton('move', cell);

const keyIdOf = ({ id }: Cell): string => `${id}--key`;
export const addIdOf = ({ id }: Cell): string => `${id}--add`;

/** The input for a record's next key. A script reads it itself, so that it is no part of a save. */
export function keyInput(record: Cell): HTMLInputAttributes {
  return {
    id: keyIdOf(record),
    maxlength: LONGEST_NEW_KEY,
    name: BROWSER ? undefined : KEY_FIELD + record.path,
    onkeydown(event) {
      // Enter would save the form without the key.
      if (event.key !== 'Enter' || event.isComposing) return;
      event.preventDefault();
      document.getElementById(addIdOf(record))?.click();
    }
  };
}

export function addKeyButton(session: Session, record: Cell): HTMLButtonAttributes {
  return button('addKey', record, () => {
    const { page, store } = session;
    const input = document.getElementById(keyIdOf(record)) as HTMLInputElement;
    const key = input.value.trim();
    const entry = key && isStep(key) ? record.child!(key) : undefined;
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
    // A key that a native post has added is shown while it is untouched.
    entry.touch({ at: ++store.clock, by: 'script' });
    record.put({ [entry.key]: null }, { at: ++store.clock, by: 'server', dirty: true });
    session.edited(record);
    page.ties.rendering.expect(() => document.getElementById(keyIdOf(record))?.focus());
    if (page.ties.form) announceChange(page.ties.form);
  });
}
