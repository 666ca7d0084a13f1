import { z } from 'zod';
import { contextOf, costly, defineForm } from 'sveltekit-live-form/server';
import { categories } from './categories.js';
import { slugify } from './slugify.js';

const plan = z.object({
  id: z.int(),
  name: z.string(),
  price_usd: z.number(),
  max_users: z.int().nullable()
});

const person = z.object({ name: z.string().trim().max(100), email: z.email().max(254) });

const schema = z.object({
  company_name: z.string().trim().max(100),
  subdomain: z
    .string()
    .trim()
    .toLowerCase()
    // Without `abort` the pattern would still run, and on megabytes it overflows the stack.
    .max(63, { abort: true })
    .regex(/^[a-z\d]+(-+[a-z\d]+)*$/, 'must be a–z and digits, joined by hyphens'),
  plans: z.array(plan),
  plan_id: z.int(),
  categories: z.array(z.enum(categories)).max(categories.length),
  owner: person.extend({ password: z.string().min(8).max(1000) }),
  note: z.string().max(1000).optional(),
  coworkers: z.array(person).max(500),
  terms: z.literal(true)
});

export type Signup = z.output<typeof schema>;

export const signup = defineForm(schema, {
  context: contextOf<{ isTaken: (subdomain: string) => Promise<boolean> }>(),
  private: ['plans'],
  sensitive: ['owner.password'],

  rules: {
    // Asked only when the subdomain has changed, and no other error waits for its answer.
    subdomain: costly(async (subdomain, { context }) => {
      if (await context.isTaken(subdomain)) return 'is already taken';
    }),

    plan_id: (id, { root }) => {
      if (!root.plans.some((plan) => plan.id === id)) return 'is not an available plan';
    },

    coworkers: (coworkers, { root }) => {
      const limit = root.plans.find((plan) => plan.id === root.plan_id)?.max_users;
      if (!limit || coworkers.length + 1 <= limit) return;
      return {
        text: 'the plan allows {count} user, including you',
        plural: 'the plan allows {count} users, including you',
        values: { count: limit }
      };
    },

    // The whole form's rule sees everyone, so it can flag both sides of a duplicate.
    '': ({ owner, coworkers }, { addError }) => {
      const emails = [owner, ...coworkers].map(({ email }) => email?.toLowerCase());
      const counts = new Map<unknown, number>();
      for (const email of emails) counts.set(email, (counts.get(email) ?? 0) + 1);
      emails.forEach((email, i) => {
        if (!email || counts.get(email) === 1) return;
        addError(i === 0 ? 'owner.email' : `coworkers.${i - 1}.email`, 'must be unique');
      });
    }
  },

  // A suggestion does not make the field dirty, so it goes on until the user types there.
  afterUpdate: (_before, after, changed) => {
    if (changed.includes('company_name') && !after.isDirty('subdomain')) {
      return { subdomain: slugify(after.values.company_name ?? '') };
    }
  }
});
