const kinds = [
  { schema: 'z.string().min(1)', type: 'string' },
  { schema: 'z.int()', type: 'number' },
  { schema: 'z.boolean()', type: 'boolean' },
  { schema: "z.enum(['a', 'b', 'c'])", type: 'string' },
  { schema: 'z.email().optional()', type: 'string' }
];

/** Five sections of five levels, with eight fields on each: 200 fields, the deepest six names long. */
const sections = ['s0', 's1', 's2', 's3', 's4'];
const levels = 5;
const fieldsOf = (section, level) =>
  Array.from({ length: 8 }, (_, at) => ({ name: `${section}l${level}f${at}`, ...kinds[(level + at) % 5] }));

function objectSource(section, level) {
  const entries = fieldsOf(section, level).map(({ name, schema }) => `${name}: ${schema}`);
  if (level + 1 < levels) entries.push(`next: ${objectSource(section, level + 1)}`);
  return `z.object({ ${entries.join(', ')} })`;
}

export const fields = sections.flatMap((section) =>
  Array.from({ length: levels }, (_, level) =>
    fieldsOf(section, level).map(({ name, type }) => ({
      path: `${section}${'.next'.repeat(level)}.${name}`,
      type
    }))
  ).flat()
);

const schemaSource = `
import type { RequestEvent } from '@sveltejs/kit';
import * as z from 'zod';

const tree = z.object({ label: z.string(), get children() { return z.array(tree); } });
const schema = z.object({ ${sections.map((name) => `${name}: ${objectSource(name, 0)}`).join(',\n')}, tree });
declare const event: RequestEvent;
`;

/** Any field may hold text, since what cannot be cast stays as it was typed. */
const readEach = (read) =>
  fields.map(({ path, type }) => `${read(path)} satisfies ${type} | string | null | undefined;`).join('\n');

/** The schema alone, with every field read from its input type. */
export const bareSource = `${schemaSource}
declare const values: z.input<typeof schema>;
${readEach((path) => `values.${path}`)}
values.tree.children[0].children[1].label satisfies string;
schema.parse(event).tree.label satisfies string;
`;

/** The same schema defined, served and shown, with every field read through its path. */
export const formSource = `${schemaSource}
import { useLiveForm } from 'sveltekit-live-form';
import { defineForm, serveForm } from 'sveltekit-live-form/server';

const definition = defineForm(schema, {
  private: ['${fields[1].path}'],
  rules: { '${fields[0].path}': (text) => (text.length > 9 ? 'is too long' : undefined) }
});
const served = serveForm(definition, { submit: ({ data }) => data.tree.label satisfies string });
const form = await served.load(event);
const { field } = useLiveForm(() => form);
${readEach((path) => `field('${path}').value`)}
field('tree.children.0.children.1.label').value satisfies string | null | undefined;
// @ts-expect-error A misspelt path is refused, so the types have not collapsed to any.
field('s0.next.next.misspelt');
`;
