import { z } from 'zod';
import { defineForm } from 'sveltekit-live-form/server';
import { categories, channels } from './choices.js';

const category = z.enum(categories.map(({ value }) => value));
const channel = z.enum(channels.map(({ value }) => value));

const searchSchema = z.object({
  q: z.string().trim().max(100).optional(),
  category: category.optional(),
  sold_out: z.boolean(),
  // Only links set the page. It has no control, so a new search starts at the first.
  page: z.int().min(1).default(1)
});

export type Search = z.output<typeof searchSchema>;

export const search = defineForm(searchSchema);

const productSchema = z.object({
  id: z.int(),
  version: z.int(),
  name: z.string().trim().max(100),
  category,
  channels: z.array(channel).max(channels.length),
  price_usd: z.number().min(0).max(1_000_000).multipleOf(0.01),
  stock: z.int().min(0).max(1_000_000),
  discount: z.int().min(0).max(50),
  listed: z.boolean()
});

export type Product = z.output<typeof productSchema>;

export const product = defineForm(productSchema, {
  private: ['id', 'version'],
  rules: {
    channels: (chosen, { parent }) => {
      if (parent.listed && chosen.length === 0) return 'needs a choice while it is listed';
    }
  }
});
