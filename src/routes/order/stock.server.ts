import { error } from '@sveltejs/kit';
import { and, eq, gte, sql } from 'drizzle-orm';
import type { Database } from '$site/database/connection.server.js';
import { products } from '$site/database/tables.js';

const theProduct = eq(products.id, 1);

export async function loadProduct(db: Database) {
  return (
    (await db.select().from(products).where(theProduct).get()) ??
    error(404, 'No such product')
  );
}

/** Gives `false`, and takes nothing, if someone else got there first. */
export async function takeFromStock(db: Database, quantity: number): Promise<boolean> {
  const { rowsAffected } = await db
    .update(products)
    .set({ stock: sql`${products.stock} - ${quantity}` })
    .where(and(theProduct, gte(products.stock, quantity)));
  return rowsAffected > 0;
}

export async function restock(db: Database): Promise<void> {
  await db.update(products).set({ stock: 20 }).where(theProduct);
}
