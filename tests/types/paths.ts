// Checked by svelte-check, never run: each `@ts-expect-error` fails the check if its line compiles.
import { useLiveForm, type Form } from 'sveltekit-live-form';
import { contextOf, defineForm, serveForm } from 'sveltekit-live-form/server';
import { expectTypeOf } from 'vitest';
import { z } from 'zod';

const category = z.object({
  title: z.string(),
  get children() {
    return z.array(category);
  }
});

const schema = z.object({
  name: z.string().min(2),
  seats: z.int().default(1),
  total: z.number(),
  role: z.enum(['admin', 'viewer']),
  terms: z.literal(true),
  born: z.date().optional(),
  slug: z.string().transform((text) => text.length),
  tags: z.array(z.enum(['a', 'b'])),
  address: z.object({ city: z.string() }).optional(),
  members: z.array(z.object({ id: z.int().optional(), email: z.email() })),
  payment: z.discriminatedUnion('method', [
    z.object({ method: z.literal('card'), number: z.string() }),
    z.object({ method: z.literal('invoice'), days: z.int() })
  ]),
  category
});

const team = defineForm(schema, {
  context: contextOf<{ taken: string[] }>(),
  private: ['seats', 'members.*.id'],
  sensitive: ['payment.number'],
  keys: { members: 'id' },
  computed: { total: ({ root }) => root.members.length },
  rules: {
    '': (values) => (values.name === values.address?.city ? 'is a city' : undefined),
    name: async (name, { context }) => (context.taken.includes(name) ? 'is taken' : undefined),
    slug: (length) => void expectTypeOf(length).toEqualTypeOf<number>(),
    born: (born) => void expectTypeOf(born).toEqualTypeOf<Date | undefined>(),
    members: (members, { root, addError }) => {
      expectTypeOf(members).toEqualTypeOf<{ id: number | null; email: string | null }[]>();
      members.forEach((_, index) => addError(`members.${index}.email`, 'is twice'));
      // @ts-expect-error misspelt
      addError('members.0.emial', 'is twice');
      return members.length > (root.seats ?? 0) ? ['has too many', { text: 'allows {n}' }] : undefined;
    },
    'members.*.email': (email, { parent }) => {
      expectTypeOf(email).toEqualTypeOf<string>();
      expectTypeOf(parent.id).toEqualTypeOf<number | null>();
    }
  },
  afterUpdate: (before, after, changed) => {
    if (changed.includes('name') && !after.isDirty('slug')) return { slug: after.values.name };
    if (before.values.role !== after.values.role) return { 'address.city': 'Oslo' };
  }
});

// @ts-expect-error misspelt
defineForm(schema, { private: ['seats', 'members.*.idd'] });
// @ts-expect-error rows are written as *
defineForm(schema, { sensitive: ['members.0.email'] });
// @ts-expect-error misspelt
defineForm(schema, { rules: { nmae: () => undefined } });
// @ts-expect-error not a field of the rows
defineForm(schema, { keys: { members: 'uuid' } });
// @ts-expect-error not the field's type
defineForm(schema, { computed: { total: () => 'many' } });
// @ts-expect-error misspelt
defineForm(schema, { afterUpdate: () => ({ nmae: 'x' }) });
// @ts-expect-error misspelt, beside a right path
defineForm(schema, { afterUpdate: () => ({ name: 'x', nmae: 'x' }) });
// @ts-expect-error the context has no type
defineForm(schema, { rules: { name: (_, { context }) => context.db } });

// @ts-expect-error the definition needs a context
serveForm(team, {});
// @ts-expect-error not the context that it needs
serveForm(team, { context: () => ({ taken: 1 }) });

export const served = serveForm(team, {
  name: 'team',
  context: () => ({ taken: ['a'], more: 1 }),
  initial: async () => ({ name: 'Core', members: [{ id: 1, email: 'a@example.com' }] }),
  submit: async ({ data, context, reject }) => {
    expectTypeOf(data.slug).toEqualTypeOf<number>();
    expectTypeOf(context.more).toEqualTypeOf<number>();
    // @ts-expect-error misspelt
    if (data.seats > 9) return reject({ nmae: 'is taken' });
    if (data.seats > 8) return reject({ name: 'is taken', [`members.${0}.email` as const]: 'is taken' });
    return data.seats > 7 ? reject('is closed') : { saved: true };
  }
});
expectTypeOf<keyof typeof served.actions>().toEqualTypeOf<'teamValidate' | 'teamSubmit'>();

declare const loaded: Awaited<ReturnType<typeof served.load>>;
declare const index: number;
const live = useLiveForm(() => loaded);
const { field, fieldArray } = live;

expectTypeOf(field('name').value).toEqualTypeOf<string>();
expectTypeOf(field('seats').value).toEqualTypeOf<number | string>();
expectTypeOf(field('seats').validValue).toEqualTypeOf<number | null>();
expectTypeOf(field('role').value).toEqualTypeOf<'admin' | 'viewer' | ''>();
expectTypeOf(field('address.city').value).toEqualTypeOf<string>();
expectTypeOf(field(`members.${index}.email`).value).toEqualTypeOf<string>();
expectTypeOf(field('payment.days').value).toEqualTypeOf<number | string>();
expectTypeOf(field('category.children.0.children.1.children.2.title').value).toEqualTypeOf<string>();
expectTypeOf(fieldArray('members').fields[0].field('email').value).toEqualTypeOf<string>();
expectTypeOf(fieldArray('tags').fields[0].field().value).toEqualTypeOf<'a' | 'b' | ''>();
expectTypeOf(live.values.terms).toEqualTypeOf<boolean>();
expectTypeOf(live.result).toEqualTypeOf<{ saved: boolean } | undefined>();
field('tags', { type: 'checkbox', value: 'a' });
field('terms').set(false);
field(index ? 'name' : 'slug');
fieldArray('members').append({ email: 'a@example.com' });
void live.validate('name', 'address');
void live.validate(['name', 'address']);

// @ts-expect-error misspelt
field('nmae');
// @ts-expect-error misspelt
field(`members.${index}.emial`);
// @ts-expect-error a row's index is missing
field('members.email');
// @ts-expect-error not one of the options
field('tags', { value: 'c' });
// @ts-expect-error not a list
fieldArray('name');
// @ts-expect-error misspelt
fieldArray('members').fields[0].field('emial');
// @ts-expect-error misspelt
void live.validate('adress');
// @ts-expect-error misspelt
team.new().isDirty('nmae');

// A component's prop can name the form by hand, or by either side of its schema.
const small = z.object({ name: z.string(), size: z.int().default(1) });
export const smallServed = serveForm(defineForm(small), {});
declare const smallForm: Awaited<ReturnType<typeof smallServed.load>>;
export const byHand: Form<{ name: string; size: number }> = smallForm;
export const byOutput: Form<z.output<typeof small>> = smallForm;
// @ts-expect-error another form
export const other: Form<{ title: string }> = smallForm;
