import { BROWSER } from 'esm-env';
import type { Constraints } from '../../wire/outline.js';
import { shownValue } from '../controls/shown.js';
import type { Cell } from '../state/cell.js';
import type { FieldOptions, WidgetAttributes } from './types.js';

export type Attributes = Record<PropertyKey, unknown>;

/** A group of controls also answers for the rows that it stands for. */
export function errorsOf(cell: Cell): readonly string[] {
  if (cell.part.kind !== 'group' || cell.usage.rows) return cell.messages.visible.current;
  return [...new Set([cell, ...cell.children].flatMap(({ messages }) => messages.visible.current))];
}

export function idOf({ id }: Cell, { value }: FieldOptions): string {
  // `encodeURIComponent` throws on half a surrogate pair.
  return value === undefined
    ? id
    : `${id}-is-${encodeURIComponent(`${value}`.replace(/\p{Cs}/gu, '\ufffd'))}`;
}

export function valueAttribute(cell: Cell, { type, value }: FieldOptions): unknown {
  if (value !== undefined) return value;
  const shown = shownValue(cell, type);
  // The HTML parser drops a newline at the start of a textarea.
  return !BROWSER && type === 'textarea' && /^[\r\n]/.test(`${shown}`) ? `\n${shown}` : shown;
}

export function ariaOf(cell: Cell): Omit<WidgetAttributes, 'id'> | undefined {
  if (errorsOf(cell).length) return { 'aria-invalid': 'true', 'aria-describedby': `${cell.id}--error` };
}

/** Stands for an attribute that is read from the field itself, when it is asked for. */
const OWN = undefined;

/** What a spread puts on the control. */
export function attributesOf(cell: Cell, options: FieldOptions): Attributes {
  const { part } = cell;
  const { value, disabled, type: asked } = options;
  const isOption = value !== undefined;
  const type = asked ?? (isOption ? undefined : part.type);

  const attributes: Attributes = { name: OWN, id: OWN };
  if (type && type !== 'select' && type !== 'textarea') attributes.type = type;
  if (isOption || type === 'checkbox') attributes.checked = OWN;
  if (isOption || (type !== 'checkbox' && type !== 'file')) attributes.value = OWN;
  if (type === 'file' && part.item) attributes.multiple = true;
  if (disabled) attributes.disabled = true;
  for (const name in asked ? part.constraints : undefined) {
    if (fits(name, asked!)) attributes[name] = part.constraints![name as keyof Constraints];
  }
  return Object.assign(attributes, ariaOf(cell));
}

/** Whether a constraint means anything to a control of this type. */
function fits(constraint: string, type: string): boolean {
  return constraint === 'required' || /^(min|max|step)$/.test(constraint) === /number|range|date$/.test(type);
}
