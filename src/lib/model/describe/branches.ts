import { holds } from '../definition/holds.js';
import type { Field, Layout, ObjectShape, Shape, Wording } from '../definition/shape.js';

export interface Branch {
  /** The tags that choose it. */
  values: unknown[];
  shape: ObjectShape;
}

/**
 * Gives a union with a tag a layout for each branch, and a last one for when no branch is chosen. Every
 * layout has a slot for the fields of all branches, so that text typed under one tag outlives a change of tag.
 */
export function arrangeBranches(union: ObjectShape, given: Field, branches: Branch[]): void {
  const everyField = branches.flatMap(({ shape }) => shape.layouts.flatMap((layout) => layout.fields));
  const ownTags = everyField.filter(({ name }) => name === given.name).map(({ shape }) => shape);
  const access = {
    private: ownTags.every((shape) => shape.private),
    sensitive: ownTags.some((shape) => shape.sensitive)
  };
  const tagShape = { ...given.shape, ...access, wording: () => tagWording(given.name, branches) };
  const tag: Field = { ...given, shape: tagShape, tag: tagShape };

  const all = new Map([[tag.name, tag]]);
  for (const field of everyField) {
    const first = all.get(field.name);
    // Of two fields with one name, the sensitive one stands in, so that no branch sends the text back.
    if (!first || (first !== tag && secrecy(field.shape) > secrecy(first.shape)))
      all.set(field.name, { ...field, active: false });
  }
  for (const name of all.keys()) union.slots.set(name, union.slots.size);

  for (const { values, shape } of branches) {
    for (const layout of shape.layouts) union.layouts.push(widen(layout, shape, values));
  }
  union.layouts.push({ when: [], fields: [...all.values()], rules: [], hooks: [] });

  function widen(layout: Layout, branch: ObjectShape, values: unknown[]): Layout {
    const mine = ({ name }: Field): Field | undefined => layout.fields[branch.slots.get(name) ?? -1];
    const ownTag = mine(tag)!.shape;
    // A tag with a default is `undefined` only in zod's eyes.
    const tags = values.filter((value) => value !== undefined || !tagShape.start);
    const isBlank = (value: unknown): boolean => value == null || value === '';
    const blank = tags.some(isBlank) ? ownTag.blank : tagShape.blank;
    // The tag is cast as the union's, but checked as the branch's.
    const checked = {
      ...tag,
      shape: { ...tagShape, blank, rules: ownTag.rules, safe: undefined, passes: undefined }
    };
    const own = (field: Field): Field =>
      field === tag ? checked : mine(field)?.active ? mine(field)! : field;
    const locked = ownTag.private && !tagShape.private;
    return {
      when: [
        { slot: 0, values: tags.map((value) => (isBlank(value) ? null : value)), locked },
        ...layout.when.map((inner) => ({ ...inner, slot: union.slots.get(layout.fields[inner.slot].name)! }))
      ],
      fields: [...all.values()].map(own),
      isLoose: layout.isLoose,
      rules: [...layout.rules, ...branch.rules],
      hooks: [...layout.hooks, ...branch.hooks]
    };
  }
}

/** A branch is called what its tag is, or else what it is itself. */
function tagWording(name: string, branches: Branch[]): Wording {
  const tags = branches.map(({ shape }) => shape.layouts[0].fields[shape.slots.get(name)!].shape.wording());
  const titles = branches.flatMap(({ values, shape }, index) =>
    values.flatMap((value): [unknown, string][] => {
      const title = tags[index].optionTitles.get(value) ?? (values.length === 1 && shape.wording().title);
      return title ? [[value, title]] : [];
    })
  );
  return { title: tags.find(({ title }) => title)?.title, optionTitles: new Map(titles) };
}

function secrecy(shape: Shape): number {
  return shape.sensitive ? 2 : Number(holds(shape, (part) => part.sensitive));
}
