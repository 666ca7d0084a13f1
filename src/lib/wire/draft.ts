/** A value that a form holds whole, without looking inside it. */
export type Atom =
  | string
  | number
  | bigint
  | boolean
  | symbol
  | null
  | undefined
  | Date
  | Blob
  | ReadonlyMap<unknown, unknown>
  | ReadonlySet<unknown>;

export type IsTuple<List extends readonly unknown[]> = number extends List['length'] ? false : true;

/** Whether a value is a scalar in some cases and an object or list in others, as JSON is. A form takes it whole. */
export type IsMixed<V> = [Exclude<Extract<V, Atom>, '' | null | undefined>] extends [never]
  ? false
  : [Exclude<V, Atom>] extends [never]
    ? false
    : true;

/**
 * A form's values while it is being filled in: every field is present, and `null` while it is blank or
 * uncastable. A blank boolean is `false`, and a blank list `[]`.
 *
 * @example
 * type Values = Draft<{ name: string; tags?: string[] }>; // { name: string | null; tags: (string | null)[] }
 */
export type Draft<T> = { -readonly [K in keyof T]-?: DraftValue<T[K]> };

export type DraftValue<V> = unknown extends V
  ? V
  : [NonNullable<V>] extends [boolean]
    ? boolean
    : IsMixed<V> extends true
      ? NonNullable<V> | null
      : [NonNullable<V>] extends [readonly (infer Item)[]]
        ? IsTuple<NonNullable<V>> extends true
          ? Draft<NonNullable<V>>
          : DraftValue<Item>[]
        : V extends Atom
          ? NonNullable<V> | null
          : Draft<V>;

/** Values to cast into a form: any field may be left out, and any scalar may be text. */
export type Params<V> = unknown extends V
  ? unknown
  : IsMixed<V> extends true
    ? V | string | null
    : FieldParams<V>;

type FieldParams<V> = V extends Atom
  ? (V extends boolean ? boolean : V) | string | null
  : V extends readonly (infer Item)[]
    ? readonly Params<Item>[] | (Item extends Atom ? Params<Item> : never)
    : { readonly [K in keyof V]?: Params<V[K]> | null };
