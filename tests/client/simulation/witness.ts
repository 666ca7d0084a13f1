import { controlFor } from '../same-outcome/steps.js';

const rowsOf = (list) => [...list.children];

/** Remembers what the user did to each DOM node, and knows nothing of the library. */
export class Witness {
  /** The text or tick that each edited control must have. */
  #entered = new Map();
  /** The rows that each edited list must have. */
  #rows = new Map();
  #slugSubmitted = false;

  constructor(private page) {}

  /** Has `act` take the step, and notes what must hold from now on. */
  watch(step, act) {
    const { kind, path } = step;
    if (kind === 'type' || kind === 'tick') this.#watchControl(controlFor(this.page, step), step, act);
    else this.#watchList(this.page.querySelector(`[data-list="${path}"]`), step, act);
  }

  #watchControl(control, { kind, path, text }, act) {
    const entry = kind === 'type' ? text : !control.checked;
    if (entry === control.value) return;
    act();
    // The other radio is unticked by this one, and the fields of the other branch leave the page.
    for (const known of this.#entered.keys()) {
      const leaves = path === 'pay.kind' && /^pay\.(kind|number|vat)$/.test(known.name);
      // Once saved, a slug is no longer the user's edit, and the hook may suggest another.
      const isOpen = path === 'name' && known.name === 'slug' && this.#slugSubmitted;
      if (leaves || isOpen) this.#entered.delete(known);
    }
    if (path === 'slug') this.#slugSubmitted = false;
    this.#entered.set(control, entry);
  }

  #watchList(list, { kind, from, to }, act) {
    if (kind === 'move' && from === to) return;
    const rows = rowsOf(list);
    act();
    const added = rowsOf(list).find((row) => !rows.includes(row));
    if (kind === 'append') rows.push(added);
    if (kind === 'insert') rows.splice(from, 0, added);
    if (kind === 'move') rows.splice(to, 0, ...rows.splice(from, 1));
    if (kind === 'remove') {
      const [removed] = rows.splice(from, 1);
      for (const known of [this.#entered, this.#rows]) {
        for (const node of known.keys()) if (removed.contains(node)) known.delete(node);
      }
    }
    this.#rows.set(list, rows);
  }

  submitted() {
    this.#slugSubmitted = true;
  }

  reset() {
    this.#entered.clear();
    this.#rows.clear();
  }

  /** Where the page no longer shows what the user did. */
  losses() {
    const losses = [];
    for (const [control, entry] of this.#entered) {
      const shown = control.isConnected
        ? control[typeof entry === 'string' ? 'value' : 'checked']
        : 'nothing';
      if (shown !== entry) losses.push(`${control.name} shows "${shown}", not "${entry}"`);
    }
    for (const [list, rows] of this.#rows) {
      const isSame =
        rowsOf(list).length === rows.length && rowsOf(list).every((row, index) => row === rows[index]);
      if (!list.isConnected || !isSame) losses.push(`${list.dataset.list} has other rows`);
    }
    return losses;
  }
}

/** What the page's controls and lists hold, as params for a form. */
export function paramsOn(page) {
  const params = { colors: [], address: {}, pay: {} };
  const set = (path, value) => {
    const steps = path.split('.');
    const name = steps.pop();
    steps.reduce((holder, step) => (holder[step] ??= {}), params)[name] = value;
  };
  for (const list of page.querySelectorAll('[data-list]')) set(list.dataset.list, []);
  for (const { name, type, value, checked } of page.querySelectorAll('input[name]')) {
    if (type !== 'text' && !checked) continue;
    if (name === 'colors') params.colors.push(value);
    else set(name, value);
  }
  return params;
}
