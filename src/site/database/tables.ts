// After a change here, `npx drizzle-kit generate` writes the migration.
import { blob, integer, real, sqliteTable, text, uniqueIndex } from 'drizzle-orm/sqlite-core';

const id = () => integer().primaryKey({ autoIncrement: true });

/** Rises with every write, so that a save can tell whether the row is still the one that it read. */
const version = () => integer().notNull().default(1);

/** Who sent the form that made a row, and that submit's `id`. Older rows have neither. */
const entry = () => ({ visitor: text(), submit_id: text() });

export const plans = sqliteTable('plans', {
  id: id(),
  name: text().notNull(),
  price_usd: integer().notNull(),
  /** `null` is unlimited. */
  max_users: integer()
});

export const accounts = sqliteTable(
  'accounts',
  {
    id: id(),
    company_name: text().notNull(),
    subdomain: text().notNull().unique(),
    plan_id: integer()
      .notNull()
      .references(() => plans.id),
    categories: text({ mode: 'json' }).$type<string[]>().notNull(),
    note: text(),
    ...entry()
  },
  (table) => [uniqueIndex('accounts_entry_unique').on(table.visitor, table.submit_id)]
);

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
  city: text().notNull(),
  version: version()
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
  service: text({ enum: ['design', 'development', 'consulting', 'support'] }).notNull(),
  version: version()
});

export const purchases = sqliteTable(
  'purchases',
  {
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
    vat_number: text(),
    ...entry()
  },
  (table) => [uniqueIndex('purchases_entry_unique').on(table.visitor, table.submit_id)]
);

export const inventory = sqliteTable('inventory', {
  id: id(),
  sku: text().notNull().unique(),
  name: text().notNull(),
  category: text({ enum: ['bags', 'desk', 'kitchen', 'lighting', 'paper'] }).notNull(),
  channels: text({ mode: 'json' }).$type<('web' | 'shop' | 'wholesale')[]>().notNull(),
  price_usd: real().notNull(),
  stock: integer().notNull(),
  /** In percent. */
  discount: integer().notNull(),
  listed: integer({ mode: 'boolean' }).notNull(),
  version: version()
});

export const subscribers = sqliteTable('subscribers', {
  id: id(),
  email: text().notNull().unique()
});

export const surveys = sqliteTable('surveys', {
  id: id(),
  /** A JSON Schema. */
  schema: text({ mode: 'json' }).notNull(),
  version: version()
});

export const answers = sqliteTable(
  'answers',
  {
    id: id(),
    survey_id: integer()
      .notNull()
      .references(() => surveys.id),
    values: text({ mode: 'json' }).$type<Record<string, unknown>>().notNull(),
    ...entry()
  },
  (table) => [uniqueIndex('answers_entry_unique').on(table.visitor, table.submit_id)]
);
