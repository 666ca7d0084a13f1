import { z } from 'zod';
import { contextOf, defineForm } from 'sveltekit-live-form/server';
import { isCardNumber } from './card-number.js';

const text = z.string().trim().max(100);

const schema = z.object({
  contact: z.object({ name: text, email: z.email().max(254) }),

  // Whichever way the date is typed, it arrives here as year-month-day.
  delivery: z.object({ street: text, postal_code: text, city: text, date: z.iso.date() }),

  // Only the chosen branch is cast and checked.
  payment: z.discriminatedUnion('method', [
    z.object({
      method: z.literal('card'),
      card_number: z
        .string()
        .max(100)
        .transform((typed) => typed.replace(/[\s-]/g, ''))
        .refine(isCardNumber, 'must be a valid card number')
    }),
    z.object({
      method: z.literal('invoice'),
      company_name: text,
      vat_number: text.optional()
    })
  ])
});

export const checkout = defineForm(schema, {
  context: contextOf<{ today: string }>(),
  // Never sent back to the page, and never kept in a draft.
  sensitive: ['payment.card_number'],
  rules: {
    'delivery.date': (date, { context }) => {
      if (date < context.today) return 'must not be in the past';
    }
  }
});
