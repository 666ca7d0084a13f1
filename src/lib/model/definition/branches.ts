import type { Field, Layout, ObjectShape } from './shape.js';

export interface Branch {
  /** The tags that choose it. */
  values: unknown[];
  shape: ObjectShape;
}

/**
 * Gives a discriminated union a layout for each branch, and a last one for when no branch is chosen. Every
 * layout has a slot for the fields of all branches, so that text typed under one tag outlives a change of tag.
 *
 * Returns the name of a field whose structure differs between branches, if there is one.
 */
export function arrangeBranches(union: ObjectShape, tag: Field, branches: Branch[]): string | undefined {
  const all = new Map([[tag.name, tag]]);
  for (const field of branches.flatMap(({ shape }) => shape.layouts.flatMap((layout) => layout.fields))) {
    const first = all.get(field.name);
    if (first && first.shape.type !== field.shape.type) return field.name;
    // Of two fields with one name, the sensitive one stands in, so that no branch sends the text back.
    if (!first || (field.shape.sensitive && first !== tag)) all.set(field.name, { ...field, active: false });
  }
  for (const name of all.keys()) union.slots.set(name, union.slots.size);

  for (const { values, shape } of branches) {
    for (const layout of shape.layouts) union.layouts.push(widen(layout, shape, values));
  }
  union.layouts.push({ when: [], fields: [...all.values()], parsers: [], rules: [], hooks: [] });
  return undefined;

  function widen(layout: Layout, branch: ObjectShape, values: unknown[]): Layout {
    const own = (field: Field): Field => {
      const mine = layout.fields[branch.slots.get(field.name) ?? -1];
      if (!mine?.active) return field;
      if (field !== tag) return mine;
      // The tag is the union's, but a branch that is a definition may have rules for it.
      const { rules } = mine.shape;
      return rules.length > tag.shape.rules.length ? { ...tag, shape: { ...tag.shape, rules } } : tag;
    };
    return {
      when: [
        { slot: 0, values: values.map((value) => value ?? null) },
        ...layout.when.map((inner) => ({ ...inner, slot: union.slots.get(layout.fields[inner.slot].name)! }))
      ],
      fields: [...all.values()].map(own),
      parsers: branch.parser ? [...layout.parsers, branch.parser] : layout.parsers,
      rules: [...layout.rules, ...branch.rules],
      hooks: [...layout.hooks, ...branch.hooks]
    };
  }
}
