import { LibsqlError } from '@libsql/client';
import { and, eq, sql } from 'drizzle-orm';
import type { Database } from '$site/database/connection.server.js';
import { accounts, users } from '$site/database/tables.js';
import type { Signup } from './form.server.js';
import { hashPassword } from './password.server.js';

export async function isTaken(db: Database, subdomain: string): Promise<boolean> {
  return (await db.$count(accounts, eq(accounts.subdomain, subdomain))) > 0;
}

/** Who sent the form, and the id that its retries share. */
interface Entry {
  visitor: string;
  submit_id: string;
}

export function findAccount(db: Database, { visitor, submit_id }: Entry) {
  return db
    .select({ company_name: accounts.company_name, subdomain: accounts.subdomain })
    .from(accounts)
    .where(and(eq(accounts.visitor, visitor), eq(accounts.submit_id, submit_id)))
    .get();
}

/** Stores the account and its users, unless its subdomain or its entry is already there. */
export async function createAccount(
  db: Database,
  signup: Signup,
  entry: Entry
): Promise<void> {
  const { company_name, subdomain, plan_id, categories, note, owner, coworkers } = signup;
  const { password, ...person } = owner;
  const password_hash = await hashPassword(password);
  const account_id = sql`(select id from accounts where subdomain = ${subdomain})`;

  try {
    await db.batch([
      db
        .insert(accounts)
        .values({ company_name, subdomain, plan_id, categories, note, ...entry }),
      db.insert(users).values({ ...person, account_id, role: 'owner', password_hash }),
      ...coworkers.map((one) =>
        db.insert(users).values({ ...one, account_id, role: 'coworker' })
      )
    ]);
  } catch (error) {
    const isThere =
      error instanceof LibsqlError && error.extendedCode === 'SQLITE_CONSTRAINT_UNIQUE';
    if (!isThere) throw error;
  }
}
