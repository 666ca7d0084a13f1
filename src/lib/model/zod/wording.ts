import * as core from 'zod/v4/core';
import type { Wording } from '../definition/shape.js';
import { checkDefOf, checksOf, defOf, type Schema } from './internals.js';
import { centreOf, layers } from './layers.js';

/** What a schema's `meta` says, from its outermost layer that says it. */
function metaOf(schema: Schema, name: 'title' | 'description'): string | undefined {
  const said = layers(schema).map((layer) => core.globalRegistry.get(layer)?.[name]);
  return said.find((text): text is string => typeof text === 'string' && text.trim() !== '');
}

/** The schema, and the options, sides and pipes that a value of it goes through. */
function partsOf(schema: Schema, found = new Set<Schema>()): Set<Schema> {
  if (found.has(schema)) return found;
  found.add(schema);
  for (const { options = [], left, right, out } of layers(schema).map(defOf))
    for (const part of [...options, left, right, out]) if (part) partsOf(part, found);
  return found;
}

/** The one value of a literal that is a choice. A boolean one is a box. */
function optionOf(schema: Schema): unknown {
  const centre = centreOf(schema);
  const [value, ...others] = defOf(centre).type === 'literal' ? centre._zod.values! : [];
  return others.length || typeof value === 'boolean' ? undefined : value;
}

/** What a person is told of a field. */
export function readWording(schema: Schema): Wording {
  const parts = [...partsOf(schema)];
  const formats = parts.flatMap((part) => checksOf(centreOf(part)).map((check) => checkDefOf(check).format));
  const titled = parts.flatMap((part): [unknown, string][] => {
    const title = metaOf(part, 'title');
    return title && optionOf(part) !== undefined ? [[optionOf(part), title]] : [];
  });
  return {
    title: optionOf(schema) === undefined ? metaOf(schema, 'title') : undefined,
    hint: metaOf(schema, 'description'),
    format: (['email', 'url'] as const).find((format) => formats.includes(format)),
    optionTitles: new Map(titled)
  };
}
