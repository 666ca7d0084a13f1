import type { RowRef } from '../../wire/tree.js';
import type { Parser } from '../definition/parser.js';
import { isAcceptance, type Layout, type Shape } from '../definition/shape.js';
import type { Miscast } from '../text/miscast.js';

/**
 * What a form holds for one field: an `ObjectNode`, a `ListNode`, `Typed` text, a scalar value, or `null`
 * for a blank. Nodes never change, so forms share the ones that they have in common.
 */
export type Node = unknown;

/** What an object or list holds beside its children. None of it travels. */
export interface Notes {
  /** By slot, for a field that differs between the branches of a union: what it held in earlier ones. */
  readonly otherBranches?: ReadonlyMap<number, readonly BranchValue[]>;
  /** The stored keys of a loose object that are not its fields. */
  readonly extras?: readonly (readonly [string, unknown])[];
  /** The object is there although its fields look blank, as `{ on: false }` is. */
  readonly present?: boolean;
  /** What is stored here is not of this structure, and nothing has been entered in its place. */
  readonly unreadable?: boolean;
  /** For a row whose key has been edited: the stored row, with the private values that it no longer gets. */
  readonly untied?: ObjectNode;
  /** For the stand-in of a stored sensitive one: gives that of a key, row or level which it does not have. */
  readonly standInAt?: (step: RowRef) => Node;
  /** For a default that has not been edited, and is data already: gives that data. */
  readonly asData?: Parser;
}

export interface BranchValue {
  readonly shape: Shape;
  readonly node: Node;
}

export class ObjectNode {
  constructor(
    readonly layout: Layout,
    /** One for each of the layout's fields. */
    readonly children: readonly Node[],
    readonly notes?: Notes
  ) {}

  /** The position of the field with this name, or -1. */
  slotOf(name: string): number {
    const { keys, fields } = this.layout;
    return keys ? (keys.get(name) ?? -1) : fields.findIndex((field) => field.name === name);
  }

  child(name: string): Node {
    return this.children[this.slotOf(name)];
  }
}

export class ListNode {
  #positions?: Map<RowRef, number>;

  constructor(
    readonly rows: readonly Node[],
    readonly refs: readonly RowRef[],
    /** The ref for the next new row. It only goes down, so a removed row's ref is never given out again. */
    readonly nextRef: number,
    readonly notes?: Notes
  ) {}

  /** The position of the row with this ref, or -1. `likely` is where to look first. */
  indexOf(ref: RowRef, likely = 0): number {
    if (this.refs[likely] === ref) return likely;
    if (typeof ref === 'number' && this.refs[ref] === ref) return ref;
    this.#positions ??= new Map(this.refs.map((known, index) => [known, index]));
    return this.#positions.get(ref) ?? -1;
  }
}

/** Text that is not simply its value written out, kept so that the page can show it again as it was typed. */
export class Typed {
  constructor(
    readonly text: string,
    readonly value: unknown,
    readonly miscast?: Miscast
  ) {}
}

/** A value that its control cannot post exactly. It stays as it is while the control posts what it was given. */
export class Verbatim extends Typed {
  constructor(
    /** What its control holds. */
    readonly input: unknown,
    value: unknown,
    miscast?: Miscast,
    readonly notes?: Notes
  ) {
    super(String(input ?? ''), value, miscast);
  }
}

/** What was posted by a control that may have been a sensitive one, of another branch. It is never sent back. */
export class WithheldText extends Typed {}

/** An input that has been cast already, and is taken as it is. No request can make one. */
export class Ready {
  constructor(readonly node: Node) {}
}

/** A boolean that is stored as `null`. It shows as unticked, and stays `null` unless a control posts it. */
export const UNANSWERED = new Typed('', false);

/** Stands in for a stored sensitive scalar, which may be blank. */
export const SECRET = new Typed('', null);

/** Whether it is the stand-in for a scalar or a list, and so nothing has been entered there. */
export function isUntouchedSecret(node: Node): boolean {
  return node === SECRET || (node instanceof ListNode && Boolean(node.notes?.standInAt));
}

/** A scalar's value: `null` while blank or uncastable. */
export function valueOf(node: Node): unknown {
  return node instanceof Typed ? node.value : node;
}

/** What a scalar's control holds. */
export function inputOf(node: Node): unknown {
  if (!(node instanceof Typed)) return node;
  return node === UNANSWERED ? false : node instanceof Verbatim ? node.input : node.text;
}

export function notesOf(node: Node): Notes | undefined {
  return node instanceof ObjectNode || node instanceof ListNode || node instanceof Verbatim
    ? node.notes
    : undefined;
}

/** The rows of all lists at and beneath a node. */
export function countRows(node: Node): number {
  if (node instanceof ListNode) return node.rows.reduce(addRows, node.rows.length);
  return node instanceof ObjectNode ? node.children.reduce(addRows, 0) : 0;
}

const addRows = (total: number, node: Node): number => total + countRows(node);

/** Whether nothing was entered. Private fields do not count, unless an object has no others. */
export function isBlankField(shape: Shape, node: Node): boolean {
  if (isUntouchedSecret(node)) return false;
  if (node instanceof ListNode) return node.rows.length === 0 && !node.notes?.unreadable;
  if (node instanceof ObjectNode) {
    if (shape.private || node.notes?.present || node.notes?.unreadable) return false;
    const { fields } = node.layout;
    const hasPublic = fields.some((field) => !field.shape.private);
    return fields.every(
      ({ shape, active, isKey }, slot) =>
        !active || (!isKey && ((hasPublic && shape.private) || isBlankField(shape, node.children[slot])))
    );
  }
  if (node instanceof Typed && node.miscast) return false;
  if (shape.type === 'scalar' && shape.whole)
    return node === null || (!shape.whole.takesNull && valueOf(node) === null);
  return (valueOf(node) ?? false) === false;
}

/** Whether it lacks nothing that the user would have to enter. */
export function isComplete(shape: Shape, node: Node): boolean {
  if (node instanceof ObjectNode) {
    return node.layout.fields.every(
      ({ shape, active }, slot) =>
        !active || shape.private || shape.blank !== 'required' || isComplete(shape, node.children[slot])
    );
  }
  if (!isBlankField(shape, node)) return true;
  if (shape.type === 'list') return !shape.needsRows;
  return shape.type === 'scalar' && shape.kind === 'boolean' && !isAcceptance(shape);
}
