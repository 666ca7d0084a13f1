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
    : [NonNullable<V>] extends [readonly (infer Item)[]]
      ? DraftValue<Item>[]
      : V extends Atom
        ? NonNullable<V> | null
        : Draft<V>;

/** Values to cast into a form: any field may be left out, and any scalar may be text. */
export type Params<V> = unknown extends V
  ? unknown
  : V extends Atom
    ? (V extends boolean ? boolean : V) | string | null
    : V extends readonly (infer Item)[]
      ? readonly Params<Item>[] | (Item extends Atom ? Params<Item> : never)
      : { readonly [K in keyof V]?: Params<V[K]> | null };
