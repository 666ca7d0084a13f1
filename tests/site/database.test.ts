import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createClient } from '@libsql/client';
import { drizzle } from 'drizzle-orm/libsql';
import { migrate } from 'drizzle-orm/libsql/migrator';
import { expect, onTestFinished, test } from 'vitest';
import { loadProduct, saveProduct } from '../../src/routes/inventory/products.server.js';
import { loadPicture, loadProfile, saveProfile } from '../../src/routes/profile/profiles.server.js';

const upgrade = (db) => migrate(db, { migrationsFolder: 'drizzle' });

/** A database as version 0.1.0 left it, with its two migrations and rows in every table, or with later ones too. */
async function releasedDatabase(migrations = 2) {
  const folder = mkdtempSync(join(tmpdir(), 'site-'));
  const db = drizzle(createClient({ url: `file:${join(folder, 'site.db')}` }));
  onTestFinished(() => {
    db.$client.close();
    rmSync(folder, { recursive: true });
  });

  cpSync('drizzle', folder, { recursive: true });
  const journal = JSON.parse(readFileSync('drizzle/meta/_journal.json', 'utf8'));
  const migrateTo = (count) => {
    const entries = journal.entries.slice(0, count);
    writeFileSync(join(folder, 'meta/_journal.json'), JSON.stringify({ ...journal, entries }));
    return migrate(db, { migrationsFolder: folder });
  };
  await migrateTo(2);

  await db.$client.executeMultiple(`
    insert into accounts values (2, 'ACME', 'acme', 2, '["media"]', 'A note');
    insert into users values (1, 2, 'owner', 'Ann', 'ann@example.com', 'scrypt$hash');
    insert into budgets values (1, 12, '[{"name":"Tea","price":1}]', 1);
    insert into contacts values (7, 'Bo', 'Berg', 'bo@example.com', '2025550100', null, 'design');
    insert into pictures values (3, 1, 'image/png', x'89504e47');
    insert into purchases values
      (1, 'Cy', 'cy@example.com', '1 High Street', '1', 'Bath', '2030-03-04', 'card', '4242', null, null),
      (2, 'Di', 'di@example.com', '2 High Street', '1', 'Bath', '2030-03-05', 'invoice', null, 'ACME', 'GB1');
  `);
  await migrateTo(migrations);
  return db;
}

async function contents(db) {
  const tables = await db.all("select name from sqlite_master where type = 'table' and name glob '[a-z]*'");
  const own = tables.filter(({ name }) => !name.startsWith('sqlite'));
  return Object.fromEntries(
    await Promise.all(own.map(async ({ name }) => [name, await db.all(`select * from ${name}`)]))
  );
}

test('a released database opens with every row as it was, and gains the inventory', async () => {
  const db = await releasedDatabase();
  const before = await contents(db);
  expect(Object.values(before).filter((rows) => rows.length > 0)).toHaveLength(10);

  await upgrade(db);
  // An open connection would go on reading `*` as the columns that it knew.
  await db.$client.reconnect();
  const after = await contents(db);
  expect(after).toMatchObject(before);
  expect(after.contacts[0].version).toBe(1);
  expect(after.inventory).toHaveLength(300);
  expect(await loadProfile(db)).toMatchObject({
    name: 'Sam Sample',
    picture_url: '/profile/picture?version=3'
  });
});

test('a database of version 0.2.0 opens with every row as it was, and gains the surveys', async () => {
  const db = await releasedDatabase(4);
  const before = await contents(db);
  expect(before.inventory).toHaveLength(300);
  await upgrade(db);
  expect(await contents(db)).toEqual({ ...before, surveys: [], answers: [] });
});

test('a profile that changed after it was read is not written, nor are its skills or its picture', async () => {
  const db = await releasedDatabase();
  await upgrade(db);
  const read = await loadProfile(db);
  expect(await saveProfile(db, { ...read, name: 'First' })).toBe(true);

  const picture = { type: 'image/jpeg', bytes: Buffer.from('ffd8ff', 'hex') };
  expect(await saveProfile(db, { ...read, name: 'Second', skills: [] }, picture)).toBe(false);
  expect(await loadProfile(db)).toEqual({ ...read, name: 'First', version: 2 });
  expect((await loadPicture(db)).type).toBe('image/png');
});

test('a product that changed after it was read is not written', async () => {
  const db = await releasedDatabase();
  await upgrade(db);
  const read = await loadProduct(db, '1');
  expect(await saveProduct(db, { ...read, stock: 1 })).toBe(true);
  expect(await saveProduct(db, { ...read, stock: 2 })).toBe(false);
  expect(await loadProduct(db, '1')).toEqual({ ...read, stock: 1, version: 2 });
});
