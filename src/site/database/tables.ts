// After a change here, `npx drizzle-kit generate` writes the migration.
import { blob, integer, real, sqliteTable, text } from 'drizzle-orm/sqlite-core';

const id = () => integer().primaryKey({ autoIncrement: true });

export const plans = sqliteTable('plans', {
  id: id(),
  name: text().notNull(),
  price_usd: integer().notNull(),
  /** `null` is unlimited. */
  max_users: integer()
});

export const accounts = sqliteTable('accounts', {
  id: id(),
  company_name: text().notNull(),
  subdomain: text().notNull().unique(),
  plan_id: integer()
    .notNull()
    .references(() => plans.id),
  categories: text({ mode: 'json' }).$type<string[]>().notNull(),
  note: text()
});

export const users = sqliteTable('users', {
  id: id(),
  account_id: integer()
    .notNull()
    .references(() => accounts.id),
  role: text({ enum: ['owner', 'coworker'] }).notNull(),
  name: text().notNull(),
  email: text().notNull(),
  password_hash: text()
});

export const budgets = sqliteTable('budgets', {
  id: id(),
  max_budget: real().notNull(),
  line_items: text({ mode: 'json' }).$type<{ name: string; price: number }[]>().notNull(),
  total: real().notNull()
});

export const profiles = sqliteTable('profiles', {
  id: id(),
  name: text().notNull(),
  email: text().notNull(),
  street: text().notNull(),
  city: text().notNull()
});

export const skills = sqliteTable('skills', {
  id: id(),
  profile_id: integer()
    .notNull()
    .references(() => profiles.id),
  position: integer().notNull(),
  name: text().notNull()
});

export const pictures = sqliteTable('pictures', {
  id: id(),
  profile_id: integer()
    .notNull()
    .unique()
    .references(() => profiles.id),
  type: text().notNull(),
  bytes: blob({ mode: 'buffer' }).notNull()
});

export const products = sqliteTable('products', {
  id: id(),
  name: text().notNull(),
  price_usd: integer().notNull(),
  stock: integer().notNull()
});

export const contacts = sqliteTable('contacts', {
  id: id(),
  first_name: text().notNull(),
  last_name: text().notNull(),
  email: text().notNull(),
  phone: text().notNull(),
  company: text(),
  service: text({ enum: ['design', 'development', 'consulting', 'support'] }).notNull()
});

export const purchases = sqliteTable('purchases', {
  id: id(),
  name: text().notNull(),
  email: text().notNull(),
  street: text().notNull(),
  postal_code: text().notNull(),
  city: text().notNull(),
  date: text().notNull(),
  method: text({ enum: ['card', 'invoice'] }).notNull(),
  card_last_four: text(),
  company_name: text(),
  vat_number: text()
});
