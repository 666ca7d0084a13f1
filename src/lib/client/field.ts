import { BROWSER, DEV } from 'esm-env';
import type { Constraints } from '../wire/outline.js';
import { isWithin } from '../wire/path.js';
import { markRendered, type Cell } from './cell.svelte.js';
import { isChosen, shownValue } from './controls.js';
import type { Session } from './session.svelte.js';
import type { FieldOptions } from './types.js';

/** What can be read from a field. The cell is looked up each time, so a field outlives a change of form. */
class FieldView {
  declare readonly session: Session;
  declare readonly locate: () => Cell;
  declare readonly options: FieldOptions;

  constructor(session: Session, locate: () => Cell, options: FieldOptions) {
    this.session = session;
    this.locate = locate;
    this.options = options;
  }

  get name(): string {
    return render(this).path;
  }

  get id(): string {
    const { id } = this.locate();
    const { value } = this.options;
    return value === undefined ? id : `${id}-is-${encodeURIComponent(`${value}`)}`;
  }

  get value(): unknown {
    const { type, value } = this.options;
    if (value !== undefined) return value;
    const shown = shownValue(this.session, this.locate(), type);
    // The HTML parser drops a newline at the start of a textarea.
    return !BROWSER && type === 'textarea' && /^[\r\n]/.test(`${shown}`) ? `\n${shown}` : shown;
  }

  get checked(): boolean {
    return isChosen(this.locate(), this.options.value);
  }

  get errors(): readonly string[] {
    const cell = this.locate();
    cell.hasSlot = true;
    return errorsOf(cell);
  }

  get error(): string | null {
    return this.errors[0] ?? null;
  }

  get errorId(): string {
    return `${this.locate().id}--error`;
  }

  get dirty(): boolean {
    return this.locate().dirty;
  }

  get changed(): boolean {
    return this.locate().differences > 0;
  }

  get validValue(): unknown {
    const cell = this.locate();
    return cell.part.fields || cell.part.kind === 'list' ? cell.value : cell.validValue;
  }

  get constraints(): Constraints {
    return this.locate().part.constraints ?? {};
  }

  get set(): (value: unknown) => void {
    return (value) => this.session.set(this.locate(), value);
  }
}

/** Notes that the page has a control for this field, and what kind. */
function render(view: FieldView): Cell {
  const cell = view.locate();
  markRendered(cell);
  cell.hasControl = true;
  cell.debounce = view.options.debounce ?? cell.debounce;
  if (DEV && view.options.type) cell.isTyped = true;
  // A script can see these for itself. A native post has to be told.
  if (!BROWSER) {
    const { part } = cell;
    const { type, value, disabled } = view.options;
    cell.isBox ||= !disabled && (value !== undefined || Boolean(part.type ?? part.item));
    cell.exact ||= value !== undefined || /^(number|range|select|textarea)$/.test(type ?? '');
  }
  return cell;
}

/** What a spread puts on the control. */
function attributesOf(view: FieldView): Record<string, unknown> {
  const cell = view.locate();
  const { value, disabled, type: asked } = view.options;
  const isOption = value !== undefined;
  const type = asked ?? (isOption ? undefined : cell.part.type);

  const attributes: Record<string, unknown> = { name: cell.path, id: view.id };
  if (type && type !== 'select' && type !== 'textarea') attributes.type = type;
  if (isOption || type === 'checkbox') attributes.checked = view.checked;
  if (isOption || (type !== 'checkbox' && type !== 'file')) attributes.value = view.value;
  if (type === 'file' && cell.part.item) attributes.multiple = true;
  if (disabled) attributes.disabled = true;
  for (const name in asked ? cell.part.constraints : undefined) {
    if (fits(name, asked!)) attributes[name] = cell.part.constraints![name as keyof Constraints];
  }
  if (errorsOf(cell).length) {
    attributes['aria-invalid'] = 'true';
    attributes['aria-describedby'] = view.errorId;
  }
  if (!BROWSER && takesFocus(view.session, cell)) attributes.autofocus = true;
  return attributes;
}

/** A group of controls also answers for the rows that it stands for. */
function errorsOf(cell: Cell): readonly string[] {
  if (cell.part.kind !== 'group' || cell.hasRows) return cell.errors;
  return [...new Set([cell, ...cell.children].flatMap((part) => part.errors))];
}

/** Whether a constraint means anything to a control of this type. */
function fits(constraint: string, type: string): boolean {
  return constraint === 'required' || /^(min|max|step)$/.test(constraint) === /number|range|date$/.test(type);
}

/** After a native post, the row of a row button or else the first invalid field takes focus. */
function takesFocus(session: Session, cell: Cell): boolean {
  const { failed, focus } = session.form.posted ?? {};
  const wants = focus ? isWithin(cell.path, focus) : failed && errorsOf(cell).length > 0;
  return Boolean(wants) && (session.autofocus ??= cell) === cell;
}

/**
 * A field's keys are the attributes that apply just now, so a spread sets no others and overwrites none of
 * the user's own. All else can be read but is not spread.
 */
const spreadable: ProxyHandler<FieldView & { spread?: object }> = {
  ownKeys(view) {
    render(view);
    return Object.keys((view.spread = attributesOf(view)));
  },
  getOwnPropertyDescriptor: (view, key) =>
    Object.getOwnPropertyDescriptor(view.spread ?? attributesOf(view), key),
  has: (view, key) => key in attributesOf(view),
  get: (view, key) => (key in view ? view[key as keyof FieldView] : attributesOf(view)[key as string])
};

export function createField(session: Session, locate: () => Cell, options: FieldOptions = {}): unknown {
  return new Proxy(new FieldView(session, locate, options), spreadable);
}

export function optionsOf(field: object): FieldOptions {
  return (field as FieldView).options;
}

/** The same field with more options. */
export function withOptions(field: object, more: FieldOptions): object {
  const { session, locate, options } = field as FieldView;
  const given = Object.entries(more).filter(([, value]) => value !== undefined);
  return createField(session, locate, { ...options, ...Object.fromEntries(given) }) as object;
}
