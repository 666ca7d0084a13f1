import { BROWSER, DEV } from 'esm-env';
import { createAttachmentKey } from 'svelte/attachments';
import type { Constraints } from '../../wire/outline.js';
import { isWithin } from '../../wire/path.js';
import { isChosen } from '../controls/shown.js';
import type { Cell } from '../state/cell.js';
import { isTracking } from '../state/fact.svelte.js';
import { typed, UNREADABLE } from '../state/input.js';
import { ScalarCell } from '../state/scalar-cell.js';
import { tieTo } from './connect.js';
import { attributesOf, ariaOf, errorsOf, idOf, valueAttribute, type Attributes } from './field-attributes.js';
import type { Session } from './session.js';
import type { FieldOptions, WidgetAttributes } from './types.js';

const TIE = createAttachmentKey();
const REOPEN = Symbol();
const NO_OPTIONS: FieldOptions = {};

/** What can be read from a field. The cell is looked up each time, so a field outlives a change of form. */
class FieldView {
  readonly #session: Session;
  readonly #base: () => Cell;
  readonly #path: string;
  readonly #options: FieldOptions;
  /** The keys of the spread that is under way. */
  #keys?: (string | symbol)[];

  constructor(session: Session, base: () => Cell, path: string, options: FieldOptions) {
    this.#session = session;
    this.#base = base;
    this.#path = path;
    this.#options = options;
  }

  get name(): string {
    return this.#render().path;
  }

  get id(): string {
    return idOf(this.#locate(), this.#options);
  }

  get value(): unknown {
    return valueAttribute(this.#locate(), this.#options);
  }

  get checked(): boolean {
    const cell = this.#locate();
    const { value } = this.#options;
    const isChecked = isChosen(cell, value);
    if (isChecked && !cell.child) cell.usage.offered = `${value}`;
    return isChecked;
  }

  get current(): unknown {
    const cell = this.#locate();
    cell.carry();
    cell.usage.bound = true;
    return currentOf(cell);
  }

  set current(value: unknown) {
    this.set(value);
  }

  get widget(): WidgetAttributes {
    const cell = this.#locate();
    cell.usage.widget = cell.usage.slot = true;
    return { id: cell.id, ...ariaOf(cell) };
  }

  get errors(): readonly string[] {
    const cell = this.#locate();
    cell.usage.slot = true;
    return errorsOf(cell);
  }

  get error(): string | null {
    return this.errors[0] ?? null;
  }

  get errorId(): string {
    return `${this.#locate().id}--error`;
  }

  get dirty(): boolean {
    return this.#locate().dirty.current;
  }

  get changed(): boolean {
    return this.#locate().differences.current > 0;
  }

  get validValue(): unknown {
    const cell = this.#locate();
    return cell.part.fields || cell.part.kind === 'list'
      ? cell.value
      : (cell as ScalarCell).validValue.current;
  }

  get validating(): boolean {
    const cell = this.#locate();
    const { checks, store } = this.#session.editor;
    const { due, dueChanges, checkedAt } = store.verdict;
    // `touchedAt` and `due` are plain, and these change with them.
    void [cell.revision, dueChanges.current];
    return checks.isValidating && (cell.touchedAt > checkedAt.current || due.has(cell));
  }

  get constraints(): Constraints {
    return this.#locate().part.constraints ?? {};
  }

  get set(): (value: unknown) => void {
    return (value) => this.#session.set(this.#locate(), value);
  }

  get [REOPEN](): Reopened {
    return {
      options: this.#options,
      with: (options) => createField(this.#session, this.#base, this.#path, options)
    };
  }

  #locate(): Cell {
    return this.#session.find(this.#base(), this.#path);
  }

  /** Notes that the page has a control for this field, and what kind. */
  #render(cell = this.#locate()): Cell {
    const { usage, part } = cell;
    const { type, value, disabled, debounce } = this.#options;
    cell.carry();
    usage.control = true;
    if (debounce !== undefined) usage.debounce = debounce;
    if (DEV && type) usage.typed = true;
    if (DEV && disabled) usage.disabled = true;
    // A script can see these for itself. A native post has to be told.
    if (!BROWSER) {
      if (!disabled && (value !== undefined || (part.type ?? part.item))) usage.box = true;
      if (value !== undefined || (type && /^(number|range|select|textarea)$/.test(type))) usage.exact = true;
      if (disabled && value !== undefined && part.kind === 'group' && isChosen(cell, value))
        (usage.fixed ??= new Set()).add(`${value}`);
      if (value === undefined) usage.spreads = (usage.spreads ?? 0) + 1;
      this.#session.onRender?.(cell);
    }
    return cell;
  }

  #attributes(cell = this.#locate()): Attributes {
    const attributes = attributesOf(cell, this.#options);
    if (!BROWSER && takesFocus(this.#session, cell)) attributes.autofocus = true;
    return attributes;
  }

  #read(key: PropertyKey): unknown {
    if (key === TIE) return tieTo(this.#session, this.#locate());
    return key in this ? this[key as keyof FieldView] : this.#attributes()[key];
  }

  /**
   * A field's keys are the attributes that apply just now, so a spread sets no others and overwrites none of the
   * user's own. All else can be read but is not spread.
   */
  static readonly spreadable: ProxyHandler<FieldView> = {
    ownKeys(view) {
      const cell = view.#locate();
      const isFirst = !cell.usage.control;
      view.#render(cell);
      const keys: (string | symbol)[] = Object.keys(view.#attributes(cell));
      if (isTracking() && !(isFirst && view.#session.page.ties.adopt(cell))) keys.push(TIE);
      return (view.#keys = keys);
    },
    getOwnPropertyDescriptor: (view, key) =>
      view.#keys?.includes(key) || key in view.#attributes()
        ? { enumerable: true, configurable: true, get: () => view.#read(key) }
        : undefined,
    has: (view, key) => key === TIE || key in view.#attributes(),
    get: (view, key) => view.#read(key),
    set: (view, key, value) => Reflect.set(view, key, value)
  };
}

/** How `Field` gets at the options of the field that it was given. */
interface Reopened {
  options: FieldOptions;
  with(options: FieldOptions): object;
}

function currentOf(cell: Cell): unknown {
  if (cell.part.kind === 'group' || cell.part.tuple) return cell.children.map(currentOf);
  const { kind } = cell.part;
  if (!(cell instanceof ScalarCell) || kind === 'boolean' || kind === 'json') return cell.value;
  const raw = cell.raw.current;
  return (
    (raw === UNREADABLE ? null : typed(cell.part, raw)) ??
    (kind === 'text' || kind === 'date' ? '' : undefined)
  );
}

export function createField(
  session: Session,
  base: () => Cell,
  path: string,
  options: FieldOptions = NO_OPTIONS
): object {
  const view = new FieldView(session, base, path, options);
  const hasFixedKeys = !BROWSER && !session.store.form.posted;
  return hasFixedKeys
    ? withOwnKeys(view, attributesOf(session.find(base(), path), options))
    : new Proxy(view, FieldView.spreadable);
}

/**
 * On the server, a form that was not posted never has an error, so its fields need no proxy, which is slow to spread.
 * Svelte copies a getter into a component's props, and `$$view`, which it renders as no attribute, leads back.
 */
function withOwnKeys(view: FieldView, attributes: Attributes): object {
  const own = view as unknown as Attributes;
  for (const key in attributes) {
    if (key in view) Object.defineProperty(view, key, (getters[key] ??= getterFor(key)));
    else own[key] = attributes[key];
  }
  own.$$view = () => view;
  return view;
}

/** All fields share these, or V8 would give each a dictionary. */
const getters: Record<string, PropertyDescriptor | undefined> = {};

function getterFor(key: string): PropertyDescriptor {
  const { get: read } = Object.getOwnPropertyDescriptor(FieldView.prototype, key)!;
  return {
    enumerable: true,
    configurable: true,
    get(this: { $$view: () => FieldView }) {
      return read!.call(this.$$view());
    }
  };
}

export function optionsOf(field: object): FieldOptions {
  return (field as FieldView)[REOPEN].options;
}

/** The same field with more options. */
export function withOptions(field: object, more: FieldOptions): object {
  const reopened = (field as FieldView)[REOPEN];
  const given = Object.entries(more).filter(([, value]) => value !== undefined);
  return reopened.with({ ...reopened.options, ...Object.fromEntries(given) });
}

/** After a native post, the row of a row button or else the first invalid field takes focus. */
function takesFocus(session: Session, cell: Cell): boolean {
  const { failed, focus } = session.store.form.posted ?? {};
  // In a field, an Enter that is still held down would decide a clash.
  const wants = focus
    ? isWithin(cell.path, focus)
    : failed && !session.store.clashes.size && errorsOf(cell).length > 0;
  return Boolean(wants) && (session.autofocus ??= cell) === cell;
}
