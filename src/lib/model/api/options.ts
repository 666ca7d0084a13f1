import type { Atom, Draft, DraftValue, IsMixed, Params } from '../../wire/draft.js';
import type { At, ItemOf, Path } from '../../wire/path.js';
import type { Message } from '../messages.js';
import type { FormValue } from './form-value.js';

/**
 * What a rule can see. `T` is the definition's input type.
 *
 * @example
 * rules: { 'lines.*.price': (price, { root }) => (price > (root.max ?? 0) ? 'is too high' : undefined) }
 */
export interface Scope<T, Context = unknown, Parent = unknown> {
  /** The draft of the whole form. In an embedded definition that is the outer form, whatever the type says. */
  readonly root: Draft<T>;
  /** The draft of the object that holds the field. */
  readonly parent: Parent;
  /** The drafts of the objects above the field, from its parent to the root. */
  readonly ancestors: readonly unknown[];
  /** The position of the nearest row. */
  readonly index: number | undefined;
  /** The ref of the object that holds the field, or its own if it is an object or a row. */
  readonly ref: string;
  readonly context: Context;
  /** True only during a submit: false on load, in a live check and after a row button. */
  readonly submitting: boolean;
  /** Flags any field. The path starts at the definition that the rule is in. */
  readonly addError: <const P extends string>(path: Path<T, P> | '', message: Message) => void;
}

export type Said = Message | readonly Message[] | undefined | null | false | void;

declare const context: unique symbol;

/** Carries the type of a definition's context, and nothing else. */
export interface ContextType<Context> {
  readonly [context]?: Context;
}

/**
 * Declares what a definition's rules find in `scope.context`. `serveForm` then has to supply it.
 *
 * @example
 * defineForm(schema, {
 *   context: contextOf<{ stock: number }>(),
 *   rules: { quantity: (quantity, { context }) => (quantity > context.stock ? 'is too many' : undefined) }
 * });
 */
export function contextOf<Context>(): ContextType<Context> {
  return {};
}

type Value<T, P extends string> = At<T, P, '*'>;

/** The draft of the last object on the way to a path. */
type ParentOf<T, P extends string, Last = T> = P extends `${infer Key}.${infer Rest}`
  ? NonNullable<Value<T, Key>> extends infer Next
    ? ParentOf<Next, Rest, Next extends readonly unknown[] ? Last : Next>
    : never
  : Draft<Last>;

/** A scalar's rule gets its parsed value, and the rule of an object or list gets the draft. */
type RuleValue<T, Data, P extends string> = P extends ''
  ? Draft<T>
  : unknown extends Value<T, P>
    ? Value<Data, P>
    : NonNullable<Value<T, P>> extends Atom
      ? [Value<Data, P>] extends [never]
        ? unknown
        : Value<Data, P>
      : IsMixed<Value<T, P>> extends true
        ? Value<Data, P>
        : DraftValue<Value<T, P>>;

/** `Right` if `P` is a path of `T`, and otherwise a type that makes the compiler name the path. */
export type IfPath<T, P extends string, Right, Row = `${number}`> = [At<T, P, Row>] extends [never]
  ? `${P} is not a path of this form`
  : Right;

type RuleAt<T, Data, Context, P extends string> = (
  value: RuleValue<T, Data, P>,
  scope: Scope<T, Context, ParentOf<T, P>>
) => Said | Promise<Said>;

/** Lets an editor offer the top-level fields as keys. The others are checked once they are written. */
type Offered<T> = { readonly [K in keyof T]?: unknown };

/** The options of `defineForm`. The last six parameters are the paths that each option was given. */
export interface DefinitionOptions<
  T,
  Data,
  Context,
  Private extends string,
  Sensitive extends string,
  Keyed extends string,
  Ruled extends string,
  Computed extends string,
  Patched extends string
> {
  /** The type of `scope.context`, given as `contextOf<Type>()`. */
  context?: ContextType<Context>;
  /** Shown to the page, never taken from it. */
  private?: readonly Path<T, Private, '*'>[];
  /** Taken from the page, never sent back. */
  sensitive?: readonly Path<T, Sensitive, '*'>[];
  /** For each list, the field that ties a posted row to its stored row. */
  keys?: {
    readonly [P in Keyed]: IfPath<
      T,
      P,
      unknown extends Value<T, P> ? string : keyof ItemOf<Value<T, P>>,
      '*'
    >;
  };
  /** Rules, which run whenever their own value passed its schema. `''` is the whole form. */
  rules?: {
    readonly [P in Ruled]: P extends ''
      ? RuleAt<T, Data, Context, P>
      : IfPath<T, P, RuleAt<T, Data, Context, P>, '*'>;
  } & Offered<T>;
  /** Private fields that are worked out again after every change. */
  computed?: {
    readonly [P in Computed]: IfPath<
      T,
      P,
      (
        scope: Omit<Scope<T, Context, ParentOf<T, P>>, 'addError' | 'submitting'>
      ) => Value<T, P> | null | undefined,
      '*'
    >;
  } & Offered<T>;
  /** Suggests values after a change, by returning `{ path: value }`. */
  afterUpdate?: (
    before: FormValue<T, Data>,
    after: FormValue<T, Data>,
    changed: string[]
  ) => { readonly [P in Patched]?: IfPath<T, P, Params<At<T, P>> | null> } | undefined | void;
}
