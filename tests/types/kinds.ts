// Checked by svelte-check, never run: each `@ts-expect-error` fails the check if its line compiles.
import { useLiveForm, type Form } from 'sveltekit-live-form';
import { defineForm, serveForm, type Definition, type Draft } from 'sveltekit-live-form/server';
import { expectTypeOf } from 'vitest';
import { z } from 'zod';

const schema = z
  .object({
    translations: z.record(z.string(), z.object({ title: z.string(), id: z.int().optional() })),
    stock: z.record(z.number(), z.int()),
    flags: z.partialRecord(z.enum(['a', 'b']), z.boolean()),
    point: z.tuple([z.number(), z.string()]),
    loose: z.preprocess((value) => value, z.array(z.object({ id: z.int() }))),
    tags: z.preprocess((value: string[]) => value, z.array(z.string())),
    rows: z.array(
      z.object({ size: z.preprocess((value: { width: number }) => value, z.object({ width: z.int() })) })
    ),
    contact: z.union([z.object({ email: z.email() }), z.object({ phone: z.string() })]),
    billing: z.object({ city: z.string() }).or(z.null()),
    answer: z.discriminatedUnion('kind', [
      z.object({ kind: z.literal('one'), value: z.string() }),
      z.object({ kind: z.literal('many'), value: z.array(z.int()) })
    ]),
    settings: z.json(),
    anything: z.any(),
    id: z.string().or(z.int()),
    age: z.coerce.number()
  })
  .and(z.object({ name: z.string() }));

const definition = defineForm(schema, {
  private: ['translations.*.id', 'point.1', 'stock.7'],
  keys: { loose: 'id' },
  rules: {
    'loose.*.id': (id) => void expectTypeOf(id).toEqualTypeOf<number>(),
    'translations.*.title': (title) => void expectTypeOf(title).toEqualTypeOf<string>(),
    'stock.*': (count) => void expectTypeOf(count).toEqualTypeOf<number>(),
    'point.0': (x) => void expectTypeOf(x).toEqualTypeOf<number>(),
    point: (point) => void expectTypeOf(point).toEqualTypeOf<[number | null, string | null]>(),
    'tags.*': (tag) => void expectTypeOf(tag).toEqualTypeOf<string>(),
    settings: (settings) => void expectTypeOf(settings).toEqualTypeOf<z.core.util.JSONType>()
  },
  afterUpdate: () => ({ 'translations.de.title': 'Neu', settings: { a: [1] } })
});

// @ts-expect-error misspelt
defineForm(schema, { private: ['translations.*.idd'] });
// @ts-expect-error the tuple is shorter
defineForm(schema, { private: ['point.2'] });

export const served = serveForm(definition, {
  initial: () => ({ point: [1, 'a'], settings: { a: null }, translations: { de: { title: 'Hallo' } } })
});
declare const loaded: Awaited<ReturnType<typeof served.load>>;
declare const language: string;
declare const index: number;
const { field, fieldArray, values } = useLiveForm(() => loaded);

expectTypeOf(field('translations.de.title').value).toEqualTypeOf<string>();
expectTypeOf(field(`translations.${language}.title`).value).toEqualTypeOf<string>();
expectTypeOf(field(`stock.${index}`).validValue).toEqualTypeOf<number | null>();
expectTypeOf(field('flags.a').value).toEqualTypeOf<boolean>();
expectTypeOf(field('point.1').value).toEqualTypeOf<string>();
expectTypeOf(field('name').value).toEqualTypeOf<string>();
expectTypeOf(field('contact.phone').value).toEqualTypeOf<string>();
expectTypeOf(field('billing.city').value).toEqualTypeOf<string>();
expectTypeOf(field('rows.0.size.width').validValue).toEqualTypeOf<number | null>();
expectTypeOf(fieldArray('rows').fields[0].field('size.width').validValue).toEqualTypeOf<number | null>();
expectTypeOf(fieldArray('tags').fields[0].field().value).toEqualTypeOf<string>();
expectTypeOf(fieldArray('answer.value').fields[0].field().validValue).toEqualTypeOf<number | null>();
expectTypeOf(values.point).toEqualTypeOf<[number | null, string | null]>();
expectTypeOf(values.translations.de.title).toEqualTypeOf<string | null>();
expectTypeOf(values.age).toEqualTypeOf<unknown>();
expectTypeOf(values.settings).toExtend<z.core.util.JSONType>();
field(`point.${index}`);
void field('settings').value;
field('settings').set({ deep: [1, { er: null }] });
field('anything').set(new Map());
field('id').set(7);
fieldArray('loose').fields[0].field('id');

// @ts-expect-error misspelt
field('translations.de.titel');
// @ts-expect-error not one of the keys
field('flags.c');
// @ts-expect-error not a number
field('stock.many');
// @ts-expect-error the tuple is shorter
field('point.2');
// @ts-expect-error a tuple has no rows to add
fieldArray('point');
// @ts-expect-error misspelt
field('rows.0.size.widht');
// @ts-expect-error not JSON
field('settings').set(() => 1);

const trimmed = defineForm(z.preprocess((value) => value, z.object({ name: z.string() })));
trimmed.new().isDirty('name');

// Code that is generic in the schema can go on naming a form by zod's input type.
export function formOf<S extends z.ZodObject>(given: Definition<S>, event: never): Promise<Form<z.input<S>>> {
  return serveForm(given, {}).load(event);
}
export function draftOf<S extends z.ZodObject>(given: Definition<S>): Draft<z.input<S>> {
  return given.new().values;
}
export function definitionOf<S extends z.ZodObject>(given: S): Definition<S> {
  return defineForm(given);
}
export function definitionFor<T>(given: z.ZodType<T>): Definition<z.ZodType<T>> {
  return defineForm(given);
}
export function extended<Shape extends z.ZodRawShape>(shape: Shape): Definition<z.ZodObject<Shape>> {
  return defineForm(z.object(shape));
}
export const named: Definition<typeof schema> = defineForm<typeof schema>(schema);
const plain = z.object({ name: z.string(), age: z.coerce.number() });
expectTypeOf(defineForm(plain).schema).toEqualTypeOf<typeof plain>();
