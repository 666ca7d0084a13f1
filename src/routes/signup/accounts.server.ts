import { LibsqlError } from '@libsql/client';
import { eq, sql } from 'drizzle-orm';
import type { Database } from '$site/database/connection.server.js';
import { accounts, users } from '$site/database/tables.js';
import type { Signup } from './form.server.js';
import { hashPassword } from './password.server.js';

export async function isTaken(db: Database, subdomain: string): Promise<boolean> {
  return (await db.$count(accounts, eq(accounts.subdomain, subdomain))) > 0;
}

/** Stores the account and its users. Gives `false` if the subdomain is gone. */
export async function createAccount(db: Database, signup: Signup): Promise<boolean> {
  const { company_name, subdomain, plan_id, categories, note, owner, coworkers } = signup;
  const { password, ...person } = owner;
  const password_hash = await hashPassword(password);
  const account_id = sql`(select id from accounts where subdomain = ${subdomain})`;

  try {
    await db.batch([
      db.insert(accounts).values({ company_name, subdomain, plan_id, categories, note }),
      db.insert(users).values({ ...person, account_id, role: 'owner', password_hash }),
      ...coworkers.map((one) =>
        db.insert(users).values({ ...one, account_id, role: 'coworker' })
      )
    ]);
    return true;
  } catch (error) {
    if (error instanceof LibsqlError && error.extendedCode === 'SQLITE_CONSTRAINT_UNIQUE')
      return false;
    throw error;
  }
}
