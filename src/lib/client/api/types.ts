import type {
  HTMLAttributes,
  HTMLFormAttributes,
  HTMLInputAttributes,
  HTMLInputTypeAttribute,
  HTMLTextareaAttributes
} from 'svelte/elements';
import type { Atom, Draft, DraftValue, Params } from '../../wire/draft.js';
import type { Constraints } from '../../wire/outline.js';
import type { At, ItemOf, ListPath, Path } from '../../wire/path.js';
import type { Failure, Outcome } from '../state/store.svelte.js';

/** The options of `field`. */
export interface FieldOptions<Option = unknown> {
  /** Adds the type and the schema's constraints that fit it. `select` and `textarea` add only constraints. */
  type?: HTMLInputTypeAttribute | 'select' | 'textarea';
  /** What this radio, or this box of a group, stands for. */
  value?: Option;
  /** The pause before an edit is checked, or `'blur'` to wait until the control is left. */
  debounce?: number | 'blur';
  disabled?: boolean;
}

/** What a control is given: the value, `''` while blank, or text as it was typed. */
type Shown<V> = unknown extends V
  ? unknown
  : V extends null | undefined
    ? never
    : V extends readonly (infer Item)[]
      ? Shown<Item>[]
      : V extends boolean
        ? boolean
        : V extends string
          ? V | ''
          : V extends Date
            ? string
            : V extends Atom
              ? V | string
              : Draft<V>;

/** What a component is bound to. A blank number or file is `undefined`, and other blanks are as a control has them. */
type Current<V> = unknown extends V
  ? unknown
  : V extends null | undefined
    ? never
    : V extends readonly unknown[]
      ? { -readonly [K in keyof V]: NonNullable<Current<V[K]>> }
      : V extends boolean
        ? boolean
        : V extends string | bigint | Date
          ? V | ''
          : V extends Atom
            ? V | undefined
            : Draft<V>;

/** To spread on the element of a component that takes focus. */
export interface WidgetAttributes {
  id: string;
  'aria-invalid'?: 'true';
  'aria-describedby'?: string;
}

/** What fits an input, a select and a textarea alike, and a component that wraps one. */
export interface ControlAttributes
  extends
    HTMLAttributes<HTMLElement>,
    Omit<
      HTMLInputAttributes,
      keyof HTMLAttributes<HTMLElement> | `${'bind' | 'on'}:${string}` | 'files' | 'type'
    >,
    Pick<HTMLTextareaAttributes, 'rows' | 'cols' | 'wrap'> {
  /** Any type. `file` is left to the open end of the union, or a component's props would have to be told apart. */
  type?: Exclude<HTMLInputTypeAttribute, 'file'>;
}

type OptionOf<V> = NonNullable<V> extends readonly (infer Item)[] ? Item | '' : V | '';

interface FieldMembers<V, Value> {
  /** The path. */
  readonly name: string;
  readonly id: string;
  readonly value: Value;
  readonly checked?: boolean;
  readonly 'aria-invalid'?: 'true';
  readonly 'aria-describedby'?: string;
  /** The first visible message. */
  readonly error: string | null;
  readonly errors: readonly string[];
  /** The id to give the element that shows the error. */
  readonly errorId: string;
  /** Whether the user has changed it, even if they changed it back. */
  readonly dirty: boolean;
  /** Whether it differs from what was loaded. */
  readonly changed: boolean;
  /** The last value that passed. */
  readonly validValue: DraftValue<V> | null;
  /** Whether the server's answer about it is awaited. */
  readonly validating: boolean;
  readonly constraints: Constraints;
  /**
   * Its value, to bind a component to. Writing it is `set`.
   *
   * @example
   * <Switch.Root bind:checked={on.current} {...on.widget} />
   */
  current: Current<V>;
  /** The `id` and `aria-*` alone, by which a label, an `ErrorSummary` and a failed submit find a component. */
  readonly widget: WidgetAttributes;
  /** Changes it as the user would: it becomes dirty and is checked. */
  set(value: Params<V> | null): void;
}

declare const byMembers: unique symbol;

/**
 * One field: spread it on a control, and read its state from it. As the type of a prop, `LiveField` takes any field,
 * and `LiveField<string>` any text field.
 *
 * @example
 * <input {...field('email')} /> <span id={field('email').errorId}>{field('email').error}</span>
 */
export interface LiveField<V = unknown, Value = Shown<V>> extends FieldMembers<V, Value> {
  /**
   * Never there. A mapped type of `V`, met first, has TypeScript compare two fields by their members and not by `V`.
   * `false` is what a spread may hold under a symbol.
   */
  readonly [byMembers]?: false & { [K in V & typeof byMembers]?: never };
}

interface FieldGetter<T> {
  <const P extends string>(
    path: Path<T, P>,
    options: FieldOptions<OptionOf<At<T, P>>> & { value: unknown }
  ): LiveField<At<T, P>, NonNullable<OptionOf<At<T, P>>>>;
  <const P extends string>(path: Path<T, P>, options?: FieldOptions<never>): LiveField<At<T, P>>;
}

type FieldArrayGetter<T> = <const P extends string>(path: ListPath<T, P>) => FieldArray<ItemOf<At<T, P>>>;

/**
 * One row of a `fieldArray`. It stays the same object through moves, checks, saves and reloads.
 *
 * @example
 * let { row }: { row: Row<{ email: string }> } = $props();
 * // <input {...row.field('email')} />
 */
export interface Row<Item> {
  /** The key for `{#each}`. */
  readonly ref: string;
  readonly index: number;
  /** A field of the row, or without a path, the row itself. */
  readonly field: ((path?: '', options?: FieldOptions<OptionOf<Item>>) => LiveField<Item>) &
    FieldGetter<Item>;
  /** A list in the row, or without a path, the row itself. */
  readonly fieldArray: (() => FieldArray<ItemOf<Item>>) & FieldArrayGetter<Item>;
}

export interface RowButton {
  type: 'submit';
  name: string;
  value: string;
  disabled?: boolean;
}

/**
 * A list's rows and what can be done with them. The buttons work without JavaScript too.
 *
 * @example
 * {#each members.fields as row (row.ref)}
 *   <input {...row.field('email')} /> <button {...members.removeButton(row.index)}>Remove</button>
 * {/each}
 */
export interface FieldArray<Item> {
  readonly fields: readonly Row<Item>[];
  /** The id to give the element around the rows, for an `ErrorSummary` to link to. */
  readonly id: string;
  /** The list's own first visible message, not its rows'. */
  readonly error: string | null;
  /** Adds a row at the end, and focuses it. */
  append(value?: Params<Item>): void;
  /** Adds a row at the start, and focuses it. */
  prepend(value?: Params<Item>): void;
  /** Adds a row at a position, and focuses it. */
  insert(index: number, value?: Params<Item>): void;
  /** Removes a row. A position that the list does not have changes nothing. */
  remove(index: number): void;
  /** Moves a row, with its errors and private values. */
  move(from: number, to: number): void;
  /** To spread on a button that adds a row at the end. */
  appendButton(): RowButton;
  /** To spread on a button that adds a row at the start. */
  prependButton(): RowButton;
  /** To spread on a button that removes a row. */
  removeButton(index: number): RowButton;
  /** To spread on a button that moves a row. Disabled when there is no row at `to`. */
  moveButton(from: number, to: number): RowButton;
}

/**
 * The state of any form, whatever its fields. Components and extras take this.
 *
 * @example
 * let { live }: { live: LiveState } = $props();
 * // <button disabled={live.submitting}>Save</button>
 */
export interface LiveState {
  /** To spread on a `<form>`. `LiveForm` does that for you. */
  readonly formProps: HTMLFormAttributes;
  readonly values: object;
  /** Whether the last check found nothing. */
  readonly valid: boolean;
  readonly dirty: boolean;
  /** Whether anything differs from what was loaded. */
  readonly changed: boolean;
  /** Whether a check is waiting to leave or under way. */
  readonly validating: boolean;
  readonly submitting: boolean;
  /** Whether a submit has been under way for 500 ms. */
  readonly delayed: boolean;
  /** How the last submit ended. */
  readonly outcome: Outcome | null;
  /**
   * The messages on show, by path, with `''` for the whole form. Each read looks at every field.
   *
   * @example
   * const inBilling = $derived(Object.keys(live.errors).filter((path) => path.startsWith('billing.')).length);
   */
  readonly errors: Readonly<Record<string, readonly string[]>>;
  /** The errors of the whole form, and of fields that the page does not render. */
  readonly formErrors: readonly string[];
  /** What `submit`, or one of the `buttons`, returned. */
  readonly result: unknown;
  /** Why the last request broke, if it did. */
  readonly failure: Failure | null;
  /** Submits, and resolves when the outcome is on the page. */
  readonly submit: () => Promise<void>;
  /** Submits for a user who is still at work: it moves no focus, and overrules no clash that they have left as it is. */
  readonly autosave: () => Promise<void>;
  /** Goes back to what was loaded. */
  readonly reset: () => void;
  /** To spread on a button that hands the form to `saveDraft`, finished or not. */
  readonly draftButton: () => RowButton;
}

/**
 * What `useLiveForm` returns. Its functions may be destructured.
 *
 * @example
 * let { live }: { live: Live<{ email: string }> } = $props();
 * // <input {...live.field('email')} />
 */
export interface Live<T, Result = unknown, Button extends string = string> extends LiveState {
  /** The draft: every field is present, and `null` while blank or uncastable. */
  readonly values: Draft<T>;
  readonly result: Result | undefined;
  /** The field at a dotted path, such as `field('members.0.email')`, to spread on a control. */
  readonly field: FieldGetter<T>;
  /** The rows of the list at a dotted path, and the ways to change them. */
  readonly fieldArray: FieldArrayGetter<T>;
  /** Checks now, shows the errors under the paths (or all of them), and resolves to whether there are none. */
  readonly validate: <const P extends string = never>(
    ...paths: (Path<T, P> | readonly Path<T, P>[] | undefined)[]
  ) => Promise<boolean>;
  /** To spread on a button that hands a valid form to one of `serveForm`'s `buttons`, and saves nothing. */
  button(this: void, name: Button): RowButton;
}
