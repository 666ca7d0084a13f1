/** Rows, each with a text for each of its fields. */
export type RowTexts<Row> = Map<Row, readonly string[]>;

/** What else counts, beside having all texts the same. */
export interface Leeway<Row> {
  /** Whether a row is known to be stored, so that one text which no other row has is enough. */
  isStored?(row: Row): boolean;
  /** Whether the rows that are left have their order, as they have right after a save. */
  inOrder?: boolean;
}

/** Text without what a schema or a store commonly tidies. */
export const untidied = (text: string): string => text.replace(/\s+/g, ' ').trim().toLowerCase();

/**
 * Which row each stored row is, where no key says so. A store may sort rows and tidy their values, so they are known
 * by their texts. It takes the rows that it has matched out of both maps.
 */
export function matchRows<Row, Stored>(
  rows: RowTexts<Row>,
  stored: RowTexts<Stored>,
  { isStored, inOrder }: Leeway<Row> = {}
): Map<Stored, Row> {
  const matches = new Map<Stored, Row>();
  function match(row: Row, other: Stored): void {
    if (!rows.has(row) || !stored.delete(other)) return;
    rows.delete(row);
    matches.set(other, row);
  }

  // Grouped before any row is taken out, since a text that several rows had tells nothing.
  const [allRows, allStored] = [[...rows], [...stored]];
  function eachAlike(
    textOf: (texts: readonly string[]) => string,
    visit: (alike: Row[], others: Stored[]) => void
  ): void {
    const groups = new Map<string, [Row[], Stored[]]>();
    for (const [row, texts] of allRows) {
      const text = textOf(texts);
      (groups.get(text) ?? groups.set(text, [[], []]).get(text)!)[0].push(row);
    }
    for (const [other, texts] of allStored) groups.get(textOf(texts))?.[1].push(other);
    for (const [text, group] of groups) if (text) visit(...group);
  }

  eachAlike(JSON.stringify, (alike, others) => alike.forEach((row, index) => match(row, others[index])));
  allRows[0]?.[1].forEach((_, field) => {
    if (!isStored || !rows.size || !stored.size) return;
    eachAlike(
      (texts) => texts[field],
      (alike, others) =>
        alike.length * others.length === 1 && isStored(alike[0]) && match(alike[0], others[0])
    );
  });
  const left = [...stored.keys()];
  if (inOrder && rows.size === left.length) [...rows.keys()].forEach((row, index) => match(row, left[index]));
  return matches;
}
