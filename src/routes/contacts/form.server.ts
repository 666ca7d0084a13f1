import { z } from 'zod';
import { defineForm } from 'sveltekit-live-form/server';

const text = z.string().trim().max(100);

const schema = z.object({
  first_name: text,
  last_name: text,
  email: z.email().max(254),
  phone: text,
  // Nullable rather than optional, so that clearing the field clears the stored value.
  company: text.nullable(),
  service: z.enum(['design', 'development', 'consulting', 'support']),
  version: z.int().default(1)
});

export type Contact = z.input<typeof schema>;

export const contact = defineForm(schema, {
  private: ['version'],
  rules: {
    phone: (phone) => {
      // People group digits in many ways, and a pasted number can carry invisible marks.
      const digits = phone.normalize('NFKC').replace(/[\s()./\p{Dash}\p{Cf}]/gu, '');
      if (!/^\+?\d{7,15}$/.test(digits)) return 'must be a phone number of 7 to 15 digits';
    }
  }
});
