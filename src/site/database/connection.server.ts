import { createClient } from '@libsql/client';
import { drizzle, type LibSQLDatabase } from 'drizzle-orm/libsql';
import { migrate } from 'drizzle-orm/libsql/migrator';
import { env } from '$env/dynamic/private';

export type Database = LibSQLDatabase;

let connection: Promise<Database> | undefined;

async function connect(): Promise<Database> {
  // The timeout lets several server processes share one file.
  const db = drizzle(createClient({ url: env.DATABASE_URL || 'file:site.db', timeout: 5000 }));
  const upgrade = () => migrate(db, { migrationsFolder: 'drizzle' });
  // Of two processes that start together, one fails on what the other has just done, and then finds nothing to do.
  await upgrade().catch(upgrade);
  return db;
}

/** The site's database, opened and migrated on first use. */
export function database(): Promise<Database> {
  return (connection ??= connect());
}
