import type { PostEntry } from '../../wire/request.js';
import type { Cell } from '../state/cell.js';
import type { Control } from './adapter.js';
import { adapterOf } from './adapters.js';
import { choicesOf, isOn } from './choice.js';
import { membersOf } from './form-element.js';
import { HiddenInputs, isHidden } from './hidden-inputs.js';
import { isShared, readCell, readOptions, type Reading } from './read-cell.js';
import { text } from './text.js';
import { isTied, type Ties } from './ties.js';

const isEnabled = (control: Control): boolean => !control.matches(':disabled');

/** What a browser would post for a control. */
function postedBy(control: Control): FormDataEntryValue[] {
  if (adapterOf(control) === text) return [control.value];
  return [...(control.files ?? choicesOf(control).flatMap((choice) => (isOn(choice) ? choice.value : [])))];
}

/** Takes what the page holds into the cells. */
export class Reader {
  readonly #ties: Ties;
  /** Whether this reader is making a `FormData`, which then needs no state. */
  isReading = false;
  readonly #hidden = new HiddenInputs();

  constructor(ties: Ties) {
    this.#ties = ties;
  }

  /** Call it when the form is mounted. */
  notePresets(form: HTMLFormElement): void {
    const inputs = [...membersOf(form).querySelectorAll<Control>('[type=hidden]')].filter(isHidden);
    const byCell = groupBy(inputs, (input) => this.#ties.cellOf(input));
    if (byCell.size) this.#hidden.preset(byCell, this.#ties.controls);
  }

  /** The controls that a post would include just now. */
  enabled(): Set<Control> {
    return new Set(this.#ties.controls.filter(isEnabled));
  }

  /** Reads one control, with those that it shares its cell with. Returns whether the cell changed. */
  read(control: Control, cell: Cell, how: Pick<Reading, 'source' | 'isLeft'> = {}): boolean {
    const ties = this.#ties;
    const at = ++ties.store.clock;
    const isPeer = (peer: Control): boolean =>
      peer === control || (ties.cellOf(peer) === cell && ties.isCurrent(peer, cell) && isEnabled(peer));
    const controls = isShared(cell) ? ties.controls.filter(isPeer) : [control];
    readCell(cell, controls, { ...how, at, by: 'control', dirty: true });
    return cell.touchedAt === at;
  }

  /**
   * Reads what was set with no event, by autofill or a component. Gives the entries that belong to no field.
   * `wereEnabled` are controls that count although the page has disabled them since, as it may for a submit.
   */
  readAll(wereEnabled?: Set<unknown>): PostEntry[] {
    const ties = this.#ties;
    const { controls } = ties;
    const extra: PostEntry[] = [];
    const speaking = groupBy([...controls, ...this.#otherEntries(controls, extra)], (control) => {
      if (!wereEnabled?.has(control) && !isEnabled(control)) return;
      const cell = control.parentNode ? ties.cellOf(control) : ties.named(control.name);
      if (cell) return ties.isCurrent(control, cell) ? cell : undefined;
      if (!control.name || isTied(control)) return;
      for (const value of postedBy(control)) extra.push([control.name, value]);
    });

    const at = ++ties.store.clock;
    const edit = { at, by: 'control', dirty: true } as const;
    for (const cell of this.#hidden.withdrawn(speaking, controls)) cell.put(null, edit);
    for (const [cell, own] of speaking) {
      readCell(cell, own, { ...edit, dirty: !this.#hidden.arePreset(cell, own) });
      readOptions(cell, own);
    }
    return extra;
  }

  /** Takes out of a post what stale controls have put there, such as those of a row on its way out. */
  dropStale(formData: FormData): void {
    for (const control of this.#ties.controls) {
      const cell = this.#ties.cellOf(control);
      if (!cell || this.#ties.isCurrent(control, cell) || !isEnabled(control)) continue;
      const values = formData.getAll(control.name);
      for (const stale of postedBy(control))
        if (values.includes(stale)) values.splice(values.indexOf(stale), 1);
      formData.delete(control.name);
      for (const value of values) formData.append(control.name, value);
    }
  }

  /** Stand-ins for what custom elements and `formdata` listeners add to a post. Their files go to `extra`. */
  #otherEntries(controls: Control[], extra: PostEntry[]): Control[] {
    const names = new Set(controls.map((control) => control.name));
    const standIns: Control[] = [];
    this.isReading = true;
    for (const [name, value] of new FormData(this.#ties.form)) {
      if (names.has(name)) continue;
      if (typeof value === 'string') standIns.push(hiddenInput({ name, value }));
      else extra.push([name, value]);
    }
    this.isReading = false;
    return standIns;
  }
}

export function hiddenInput(properties: { name: string; value?: string; disabled?: boolean }): Control {
  return Object.assign(document.createElement('input'), { type: 'hidden' }, properties);
}

/** Leaves out the items that have no key. */
function groupBy<Item, Key>(items: Item[], keyOf: (item: Item) => Key | undefined): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (key) (groups.get(key) ?? groups.set(key, []).get(key)!).push(item);
  }
  return groups;
}
