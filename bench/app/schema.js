import * as z from 'zod';

export const schema = z.object({
  name: z.string().min(2, 'is too short'),
  email: z.email('is not an email address'),
  rows: z.array(
    z.object({
      name: z.string().min(1, 'needs a name'),
      quantity: z.int().min(1, 'needs one or more'),
      price: z.number().min(0, 'is negative')
    })
  )
});
