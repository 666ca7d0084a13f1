import { defineForm } from 'sveltekit-live-form/server';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { visit } from '../page.js';
import { asPosted, record } from './record.js';
import Team from './Team.svelte';

const team = defineForm(
  z.object({
    name: z.string(),
    motto: z.string(),
    since: z.date(),
    secret: z.string().optional(),
    members: z.array(z.object({ id: z.int().optional(), name: z.string().optional() })),
    links: z.array(z.object({ url: z.string() }))
  }),
  { private: ['members.*.id'], sensitive: ['secret'], keys: { members: 'id' } }
);
const stored = {
  name: 'Core',
  motto: 'Go',
  since: new Date('2020-05-06T07:08:09Z'),
  secret: 'hunter2',
  members: [{ id: 1, name: 'Ann' }],
  links: [{ url: 'a' }]
};
const shown = { name: 'Core', motto: 'Go', since: '2020-05-06', 'members.0.name': 'Ann', 'links.0.url': 'a' };

async function opened() {
  const form = record(team, stored);
  const base = (await form.load()).values;
  Object.assign(form.stored, { motto: 'Theirs', since: new Date(0) });
  form.stored.members.unshift({ id: 2, name: 'Bo' });
  return { form, base };
}

describe('without JavaScript', () => {
  test('a control that posts what it showed takes the stored value', async () => {
    const { form, base } = await opened();
    await form.postNatively({ base }, { ...shown, 'members.0.name': 'Anna' });
    const members = [form.stored.members[0], { id: 1, name: 'Anna' }];
    expect(form.saves).toEqual([{ data: { ...form.stored, members }, changed: ['members.1.name'] }]);
  });

  test('a refused page shows the form of the user over the first base, and saves the next time', async () => {
    const { form, base } = await opened();
    const controls = { ...shown, motto: 'Mine' };
    const posted = await form.postNatively({ base }, controls);
    expect(posted).toMatchObject({ failed: true, dirty: ['motto', ''], unplaced: [] });
    expect(posted.reply.clashes).toEqual({ motto: [expect.stringContaining('“Theirs”')] });
    expect(posted.base).toEqual(base);
    expect(posted.values).toEqual({ ...base, motto: 'Mine', links: { rows: base.links.rows } });

    const state = { base: posted.base, values: { motto: 'Mine' }, overrule: posted.reply.clashTokens };
    await form.postNatively(state, controls);
    expect(form.data).toEqual({ ...form.stored, motto: 'Mine' });
  });

  test('a row button shows a clash, and keeps the tokens that it was given and no others', async () => {
    const { form, base } = await opened();
    const controls = { ...shown, motto: 'Mine', $row: 'append:0:0:members' };
    const first = await form.postNatively({ base }, controls);
    expect([Object.keys(first.reply.clashes), first.reply.clashTokens]).toEqual([['motto'], undefined]);
    expect([first.values.members.refs, first.focus]).toEqual([['1', -1], 'members.1']);
    const later = await form.postNatively({ base, overrule: ['earlier'] }, controls);
    expect(later.reply.clashTokens).toEqual(['earlier']);
  });

  test('a rendered page goes through a clash and a row button to a merged save', async () => {
    const form = record(team, stored);
    const { page, send } = await visit(form.served, Team);
    const control = (name) => page.querySelector(`[name="${name}"]`);
    Object.assign(form.stored, { name: 'Theirs', motto: 'Theirs', since: new Date(0) });
    form.stored.members.unshift({ id: 2, name: 'Bo' });

    control('motto').value = 'Mine';
    await send();
    expect(page.textContent).toContain('was changed to “Theirs”');
    expect(['name', 'motto', 'members.0.name'].map((name) => control(name).value)).toEqual([
      'Core',
      'Mine',
      'Ann'
    ]);

    await send({ button: [['$row', 'append:0:0:members']] });
    control('members.1.name').value = 'Cy';
    await send();
    const members = [...form.stored.members, { name: 'Cy' }];
    expect(form.saves.map(({ data }) => data)).toEqual([{ ...form.stored, motto: 'Mine', members }]);
  });

  test('a clash with no place on the page is listed', async () => {
    const { form, base } = await opened();
    form.stored.links = [];
    const posted = await form.postNatively({ base }, { ...shown, 'links.0.url': 'b' });
    expect(posted.unplaced).toEqual(['links']);
  });

  test('a forged base comes back with nothing private or sensitive of its own', async () => {
    const { form, base } = await opened();
    const forged = { ...asPosted(base), secret: 'guess', junk: 1 };
    forged.members.rows[0].id = 9;
    expect((await form.postNatively({ base: forged }, { name: '' })).base).toEqual(base);
  });
});

test('a text field starts blank in the branch that replaces a file of the same name', async () => {
  const proof = z.discriminatedUnion('kind', [
    z.object({ kind: z.literal('scan'), source: z.file() }),
    z.object({ kind: z.literal('link'), source: z.string() })
  ]);
  const form = record(defineForm(z.object({ proof })), { proof: { kind: 'scan' } });
  const { base } = await form.open();
  const { values, reply } = await form.postNatively({ base }, { 'proof.kind': 'link' });
  expect(values.proof).toEqual({ kind: 'link', source: null });
  expect(reply.errors).toEqual({ 'proof.source': ['must be present'] });
});
