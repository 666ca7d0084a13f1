import { z } from 'zod';
import { defineForm } from 'sveltekit-live-form/server';

interface Budget {
  max_budget: number | null;
  line_items: { price: number | null }[];
}

const money = z.number().min(0).max(1_000_000_000).multipleOf(0.01);

/** Adds in cents, because 0.1 + 0.2 is more than 0.3 in floating point. */
function sum(items: Budget['line_items']) {
  const cents = items.map(({ price }) => Math.round((price ?? 0) * 100));
  return cents.reduce((total, each) => total + each, 0) / 100;
}

const lineItem = defineForm(z.object({ name: z.string().trim().max(100), price: money }), {
  rules: {
    price: (_price, { root, index = 0 }) => {
      // An embedded definition cannot know what it is embedded in, hence the cast.
      const { max_budget, line_items } = root as unknown as Budget;
      if (max_budget === null || sum(line_items.slice(0, index + 1)) <= max_budget) return;
      return { text: 'exceeds max budget of {max}', values: { max: max_budget } };
    }
  }
});

export const budget = defineForm(
  z.object({
    max_budget: money,
    line_items: z.array(lineItem.schema).min(1).max(1000),
    total: z.number()
  }),
  { computed: { total: ({ root }) => sum(root.line_items) } }
);
