import { holdsSensitive } from '../definition/holds.js';
import type {
  Field,
  Layout,
  ListShape,
  ObjectShape,
  ScalarShape,
  Shape,
  Start
} from '../definition/shape.js';
import {
  isComplete,
  ListNode,
  notesOf,
  ObjectNode,
  Ready,
  Typed,
  UNANSWERED,
  Verbatim,
  type Node,
  type Notes
} from '../nodes/node.js';
import { standInFor } from '../nodes/stand-in.js';
import { Brancher, type Chosen } from './branch.js';
import { Meter } from './meter.js';
import { extrasOf, lasting, otherBranchesFor } from './notes.js';
import type { CastField, CastOptions, Fields } from './options.js';
import { isBlankInput, withKeys, withPresence } from './records.js';
import { assignRefs, postedRefs } from './refs.js';
import { castScalar, isStoredAsHeld } from './scalar.js';
import { isRows, misfits, rowInputs, unfoldList, unfoldObject } from './structure.js';
import { tied } from './tie.js';
import { Transfer } from './transfer.js';
import { giving, keepAsData, repeatsVerbatim } from './verbatim.js';
import { FROM_ANY_BRANCH, withholdTyped } from './withhold.js';

/**
 * Lays an input over what a field holds. The walk follows the shape, so unknown keys are never looked at.
 * What the input leaves out stays as it is in `base`, or starts from its default when there is no base.
 */
export function cast(shape: Shape, input: unknown, base: Node, options: CastOptions): Node {
  return new Caster(options).field(shape, input, base, true);
}

/** The layout that a union has once the input is laid over it. */
export function chooseLayout(shape: ObjectShape, input: Fields, base: Node, options: CastOptions): Layout {
  return new Brancher(castField, options).choose(shape, input, base instanceof ObjectNode ? base : undefined)
    .layout;
}

/** What a record holds for a key that it lacks. */
export function blankKey(shape: Shape): Node {
  return shape.type === 'scalar'
    ? null
    : new Caster({}).field(shape, shape.private ? undefined : null, undefined, false);
}

/** Like `cast`, for a field that may be absent. */
const castField: CastField = (shape, input, base, options) =>
  new Caster(options).field(shape, input, base, false);

class Caster {
  readonly #options: CastOptions;
  readonly #meter?: Meter;
  readonly #keys: (string | number)[] = [];
  #privateValues = 0;
  /** How often a boolean was said to be false, as opposed to left unticked, and how often to be blank. */
  #refusals = 0;
  #withdrawals = 0;

  constructor(options: CastOptions) {
    this.#options = options;
    this.#meter = options.fromPage && new Meter(options.fromPage);
  }

  get #brancher(): Brancher {
    return new Brancher(castField, this.#options);
  }

  /** `needed` is whether an object has to exist even if it is recursive and nothing was given for it. */
  field(shape: Shape, input: unknown, base: Node, needed: boolean): Node {
    if (shape.sensitive && this.#options.onSensitive) return this.#secret(shape, input, base, needed);
    if (input instanceof Transfer) {
      const isSecret = shape.sensitive && notesOf(input.node)?.standInAt;
      input = input.inputFor(shape, base);
      if (isSecret) base ??= standInFor(shape);
    } else if (shape.private && input !== undefined) {
      if (!this.#options.castPrivate) input = undefined;
      else if (input !== null && !(shape.type === 'scalar' && shape.computed)) this.#privateValues++;
    }
    if (input instanceof Ready) return input.node;
    if (input === undefined) {
      if (base !== undefined && !(base === null && needed && shape.type === 'object')) return base;
      if (shape.start) return this.#start(shape, shape.start, needed);
    }
    // A page's new row began with its defaults, and posts them as it would any value.
    if (base === undefined && shape.start?.parser && this.#options.fromPage)
      base = this.#start(shape, shape.start, needed);

    const node = this.#content(shape, input, base, needed);
    return this.#options.isData && shape.converts ? keepAsData(node, input, giving(input)) : node;
  }

  #secret(shape: Shape, input: unknown, base: Node, needed: boolean): Node {
    const { onSensitive, ...options } = this.#options;
    if (onSensitive === 'ignore') return base ?? standInFor(shape);
    return standInFor(
      shape,
      shape.type === 'scalar' ? null : new Caster(options).field(shape, input, base, needed)
    );
  }

  #content(shape: Shape, input: unknown, base: Node, needed: boolean): Node {
    if (shape.type === 'scalar') return this.#scalar(shape, input, base);
    return shape.type === 'object'
      ? this.#object(shape, input, base instanceof ObjectNode ? base : undefined, needed)
      : this.#list(shape, input, base instanceof ListNode ? base : undefined);
  }

  #start(shape: Shape, { value, isData, parser }: Start, needed: boolean): Node {
    const start = value() ?? null;
    const caster = new Caster({ timeZone: this.#options.timeZone, stored: true, castPrivate: true, isData });
    const node = caster.#content(shape, start, undefined, needed);
    return parser ? keepAsData(node, start, parser) : node;
  }

  #scalar(shape: ScalarShape, input: unknown, base: Node): Node {
    const options = this.#options;
    if (input === null && !options.fromPage) {
      if (options.stored && mayBeUnanswered(shape)) return UNANSWERED;
      if (shape.whole?.takesNull && base === undefined) return new Verbatim(null, null);
    }
    if (base === UNANSWERED && input === false && options.keepsUnanswered) return base;
    const node = input === base && input != null ? base : castScalar(shape, input ?? null, options);
    if (base instanceof Verbatim && repeatsVerbatim(shape, base, input, node)) return base;

    if (node === false && input !== undefined) {
      if (isBlankInput(input)) this.#withdrawals++;
      else if (input !== false || !options.fromPage) this.#refusals++;
    } else if (shape.whole && node instanceof Typed) {
      this.#meter?.spendWhole(node.value, this.#keys.length + 2);
    }
    return node;
  }

  #object(shape: ObjectShape, given: unknown, base: ObjectNode | undefined, needed: boolean): Node {
    const value = shape.unfold ? unfoldObject(shape, given) : given;
    const isGiven = typeof value === 'object' && value !== null;
    const unreadable = this.#mustFit(shape) && misfits(shape, value);
    if (!isGiven && !unreadable && !needed && (shape.recursive || shape.private)) return null;

    // An optional object that is absent starts blank: defaults inside it would make it present.
    const cleared = value === null || (value === undefined && !base && shape.blank !== 'required');
    const { layout, input } = this.#choose(
      shape,
      isGiven ? (value as Fields) : cleared && !shape.private ? null : {},
      base
    );
    this.#meter?.spendFields(layout.fields.length, this.#keys);

    const refusals = this.#refusals;
    const withdrawals = this.#withdrawals;
    const node = this.#fill(shape, layout, input, base);
    const extras =
      node.layout.isLoose && isGiven && this.#options.castPrivate
        ? extrasOf(node.layout, value as Fields)
        : undefined;
    if (extras || unreadable)
      return withNotes(node, { ...(extras && { extras, present: true }), unreadable });
    if (needed && shape.blank === 'required') return node;

    const isStated = this.#refusals > refusals || (isGiven && shape.rest && this.#options.stored);
    const stays = node === base && this.#withdrawals === withdrawals;
    const present =
      input !== null &&
      Boolean(
        (stays && base.notes?.present) || ((isStated || node.notes?.extras) && isComplete(shape, node))
      );
    return present === Boolean(node.notes?.present) ? node : withNotes(node, { present });
  }

  /** Whether an input of another structure gets a message, where it would otherwise be passed over. */
  #mustFit(shape: ObjectShape | ListShape): boolean {
    const { stored, fromPage } = this.#options;
    return Boolean(stored || shape.unfold || (shape.type === 'object' && shape.tuple && !fromPage));
  }

  #choose(shape: ObjectShape, input: Fields | null, base: ObjectNode | undefined): Chosen {
    if (shape.layouts.length > 1) return this.#brancher.choose(shape, input, base);
    return {
      layout: shape.rest ? withKeys(shape, base?.layout, input, this.#options) : shape.layouts[0],
      input
    };
  }

  /** An object in which nothing changes stays the same node, which spares memory and later comparisons. */
  #fill(shape: ObjectShape, layout: Layout, input: Fields | null, base: ObjectNode | undefined): ObjectNode {
    const { fields } = layout;
    const isUnion = shape.layouts.length > 1;
    const hasSwitched = isUnion && base !== undefined && base.layout !== layout;
    const shown =
      isUnion && input?.[FROM_ANY_BRANCH] ? shape.layouts : hasSwitched ? [base.layout] : undefined;
    const old = base?.layout === layout ? base.children : undefined;
    let children = old ? undefined : new Array<Node>(fields.length);
    for (let slot = 0; slot < fields.length; slot++) {
      const field = fields[slot];
      let held = hasSwitched ? this.#brancher.held(base, slot, field) : base?.children[slot];
      // What is stored may have a key, or a level, that its stand-in does not.
      if (base?.notes?.standInAt && !hasSwitched && isNewIn(field.shape, held, input?.[field.name]))
        held = base.notes.standInAt(field.name);
      let child = this.#slot(field, input, held);
      if (shown && this.#options.fromPage && holdsSensitive(shape))
        child = withholdTyped(field.shape, child, held, shapesIn(shown, slot));
      if (!children && child === old![slot]) continue;
      children ??= old!.slice();
      children[slot] = child;
    }
    if (!children) return base!;

    const notes = base?.notes && lasting(base.notes);
    if (hasSwitched)
      return new ObjectNode(layout, children, { ...notes, otherBranches: otherBranchesFor(layout, base) });
    if (!shape.rest) return new ObjectNode(layout, children, notes);
    const entries = { children, old: base?.children ?? [], given: this.#options.fromPage ? null : input };
    return new ObjectNode(withPresence(layout, entries), children, notes);
  }

  #slot({ name, shape, active, isKey }: Field, input: Fields | null, held: Node): Node {
    let value = input && input[name];
    if (shape.sensitive && this.#options.onSensitive) return this.#secret(shape, value, held, false);
    // Most of what a page posts is what it was given, and most of what is stored needs no cast.
    if (value === held && this.#options.fromPage && typeof held !== 'object' && held !== undefined)
      return held;
    if (held === undefined && this.#takesAsStored(shape, value)) return value;
    // `constructor`, `toString` and their like are inherited by every input.
    if (typeof value === 'function' || (input === null && shape.private)) value = undefined;
    if (isKey && isBlankInput(value)) {
      if (value === undefined || (shape.private && !this.#options.castPrivate))
        return held ?? blankKey(shape);
      if (
        held === undefined
          ? this.#options.fromPage
          : shape.type === 'scalar' && !(held instanceof Verbatim && held.input === null)
      )
        return blankKey(shape);
      if (shape.type === 'scalar' && shape.kind === 'boolean') return null;
    }
    if (shape.type === 'scalar') return this.field(shape, value, held, false);

    this.#keys.push(name);
    const node = this.field(shape, value, held, active && !isKey && shape.blank === 'required');
    this.#keys.pop();
    return node;
  }

  #takesAsStored(shape: Shape, value: unknown): boolean {
    const { stored, isData } = this.#options;
    return (
      Boolean(stored) && !isData && shape.type === 'scalar' && !shape.private && isStoredAsHeld(shape, value)
    );
  }

  #list(shape: ListShape, given: unknown, base: ListNode | undefined): ListNode {
    const input = shape.unfold ? unfoldList(shape, given, base, this.#options) : given;
    const inputs = rowInputs(shape, input);
    if (!inputs && this.#mustFit(shape))
      return new ListNode([], [], base?.nextRef ?? -1, { unreadable: true });
    if (!inputs) return base ?? new ListNode([], [], -1);
    this.#meter?.spendRows(inputs.length, this.#keys);

    const refs = isRows(input)
      ? postedRefs(input, base)
      : assignRefs(shape, inputs, base, this.#options.stored ? this.#keys : undefined);
    const privateValues = this.#privateValues;
    const rows = new Array<Node>(inputs.length);
    let nextRef = base?.nextRef ?? -1;
    const standInAt = base?.notes?.standInAt;
    // A page is not shown secret rows, so that it has none does not say that they are to go. Blank boxes do.
    const isCleared =
      standInAt && (shape.item.type === 'scalar' || !isRows(input) || input.refs !== undefined);
    let isUnchanged = rows.length === base?.rows.length && !isCleared;
    for (let index = 0; index < rows.length; index++) {
      const ref = refs[index];
      if (typeof ref === 'number' && ref <= nextRef) nextRef = ref - 1;
      const old = standInAt && Number(ref) >= 0 ? standInAt(ref) : base?.rows[base.indexOf(ref, index)];
      this.#keys.push(index);
      const row = this.#row(shape.item, inputs[index], old);
      rows[index] = old === undefined || row === old ? row : tied(shape, { ref, row, old }, castField);
      this.#keys.pop();
      isUnchanged &&= rows[index] === old && ref === base!.refs[index];
    }

    if (this.#options.stored && this.#keys.length && this.#privateValues > privateValues)
      this.#needKey(shape);
    return isUnchanged ? base! : new ListNode(rows, refs, nextRef);
  }

  /** Most rows are plain objects, about which there is nothing to decide before their fields are filled. */
  #row(shape: Shape, input: unknown, old: Node): Node {
    if (input === undefined && old instanceof ObjectNode) return old;
    if (!isPlainObject(shape) || (input as Fields | null)?.constructor !== Object)
      return this.field(shape, input, old, true);
    const layout = shape.layouts[0];
    this.#meter?.spendFields(layout.fields.length, this.#keys);
    return this.#fill(shape, layout, input as Fields, old instanceof ObjectNode ? old : undefined);
  }

  #needKey(shape: ListShape): void {
    if (shape.key || shape.private) return;
    const path = this.#keys.map((key) => (typeof key === 'number' ? '*' : key)).join('.');
    throw new Error(
      `The rows of "${path}" get private values from \`initial\`, so each must be tied to its stored row. ` +
        `Add keys: { '${path}': 'id' } to defineForm, naming the field that identifies a row.`
    );
  }
}

/** Whether it is a required, public object with one set of fields, no default and no function that changes it. */
function isPlainObject(shape: Shape): shape is ObjectShape {
  if (shape.type !== 'object' || shape.blank !== 'required' || shape.private) return false;
  const { layouts, rest, unfold, start, converts } = shape;
  return layouts.length === 1 && !layouts[0].isLoose && !rest && !unfold && !start && !converts;
}

function isNewIn(shape: Shape, held: Node, input: unknown): boolean {
  return (
    input !== undefined &&
    (held === undefined || (held === null && shape.type === 'object' && input !== null))
  );
}

function shapesIn(layouts: Layout[], slot: number): Shape[] {
  return layouts.map(({ fields }) => fields[slot].shape);
}

function withNotes({ layout, children, notes }: ObjectNode, changes: Notes): ObjectNode {
  return new ObjectNode(layout, children, { ...notes, ...changes });
}

function mayBeUnanswered(shape: ScalarShape): boolean {
  return shape.kind === 'boolean' && shape.blank === 'null' && !shape.private;
}
