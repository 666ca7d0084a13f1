import { error } from '@sveltejs/kit';
import { and, eq, sql } from 'drizzle-orm';
import type { Database } from '$site/database/connection.server.js';
import { inventory } from '$site/database/tables.js';
import type { Product, Search } from './form.server.js';

const pageSize = 20;

export async function findProducts(db: Database, search: Search) {
  const { q, category, sold_out } = search;
  const matches = and(
    // Unlike `like`, this takes a typed % or _ as itself.
    q
      ? sql`instr(lower(${inventory.name} || ' ' || ${inventory.sku}), lower(${q}))`
      : undefined,
    category ? eq(inventory.category, category) : undefined,
    sold_out ? eq(inventory.stock, 0) : undefined
  );
  const total = await db.$count(inventory, matches);
  const pages = Math.max(1, Math.ceil(total / pageSize));
  // A save can empty the last page, and a bookmark can outlive it.
  const page = Math.min(search.page, pages);
  const rows = await db
    .select()
    .from(inventory)
    .where(matches)
    .orderBy(inventory.id)
    .limit(pageSize)
    .offset((page - 1) * pageSize);
  return { rows, total, page, pages };
}

export async function loadProduct(db: Database, key: string | undefined) {
  const id = Number(key);
  if (!Number.isSafeInteger(id)) error(404, 'No such product');
  const stored = await db.select().from(inventory).where(eq(inventory.id, id)).get();
  return stored ?? error(404, 'No such product');
}

/** Gives `false`, and writes nothing, if the stored product is no longer at this version. */
export async function saveProduct(db: Database, product: Product): Promise<boolean> {
  const { id, version, ...values } = product;
  const { rowsAffected } = await db
    .update(inventory)
    .set({ ...values, version: version + 1 })
    .where(and(eq(inventory.id, id), eq(inventory.version, version)));
  return rowsAffected > 0;
}
