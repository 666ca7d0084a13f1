import { z } from 'zod';
import { contextOf, defineForm } from 'sveltekit-live-form/server';

// The default is where a new form starts. A cleared field is blank, and so an error.
const schema = z.object({ quantity: z.int().min(1).default(1) });

export const order = defineForm(schema, {
  context: contextOf<{ stock: number }>(),
  rules: {
    quantity: (quantity, { context: { stock } }) => {
      if (quantity <= stock) return;
      return { text: 'is more than the {stock} in stock', values: { stock } };
    }
  }
});
