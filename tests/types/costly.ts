import { contextOf, costly, defineForm } from 'sveltekit-live-form/server';
import { expectTypeOf } from 'vitest';
import { z } from 'zod';

const schema = z.object({
  region: z.enum(['eu', 'us']),
  name: z.string(),
  lines: z.array(z.object({ sku: z.string(), count: z.int() }))
});

defineForm(schema, {
  context: contextOf<{ stock: number }>(),
  rules: {
    region: (region) => void expectTypeOf(region).toEqualTypeOf<'eu' | 'us'>(),
    name: costly(async (name, { root, context }) => {
      expectTypeOf(name).toEqualTypeOf<string>();
      expectTypeOf(root.region).toEqualTypeOf<'eu' | 'us' | null>();
      expectTypeOf(context).toEqualTypeOf<{ stock: number }>();
      return name === 'taken' ? 'is taken' : undefined;
    }),
    'lines.*.count': costly(
      (count, { parent, addError }) => {
        expectTypeOf(count).toEqualTypeOf<number>();
        expectTypeOf(parent.sku).toEqualTypeOf<string | null>();
        addError('name', 'is wrong');
      },
      { dependsOn: ['region', 'lines.*.sku'] }
    ),
    '': costly((form) => void expectTypeOf(form.name).toEqualTypeOf<string | null>())
  }
});

defineForm(schema, { rules: { name: costly((name) => name.trim(), { dependsOn: ['region'] }) } });

const isTaken = async (name: string): Promise<string | undefined> => (name ? 'is taken' : undefined);
defineForm(schema, { rules: { name: costly(isTaken, { dependsOn: ['region'] }) } });

// A rule that is written apart from its form takes any path. `defineForm` checks them as it runs.
const apart = costly(isTaken, { dependsOn: ['region'] });
defineForm(schema, { rules: { name: apart } });

defineForm(schema, {
  rules: {
    // @ts-expect-error There is no such path.
    name: costly((name) => name.trim(), { dependsOn: ['regoin'] })
  }
});

defineForm(schema, {
  rules: {
    // @ts-expect-error The value is a number.
    'lines.*.count': costly(isTaken)
  }
});
