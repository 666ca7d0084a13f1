import { writeFileSync } from 'node:fs';
import { expect, records, test } from './harness.js';

const [one, two, three] = records.tasks.tasks;
const short = 'must be at least 2 characters';

test('an error shows, takes the focus and goes, and Enter saves', async ({ form, server }) => {
  await form.open('/article/Plain');
  await form.type('title', 'x');
  if (form.js) await form.expectErrors({ title: short });
  await form.save();
  await form.expectErrors({ title: short });
  await expect.poll(() => form.focused()).toBe('title');

  await form.type('title', 'mended');
  await form.posting(() => form.keys('Enter'));
  await form.expectState({ result: 'saved 1', changed: false });
  await form.expectErrors({});
  expect(await server.lastSaved()).toEqual({ ...records.article, title: 'mended' });
});

test('the caret stays where it is while checks come back @js', async ({ form }) => {
  await form.open('/article/Plain');
  await form.type('title', 'ad');
  await form.keys('ArrowLeft');
  for (const key of 'bc') {
    await form.quiet();
    await form.keys(key);
  }
  await form.type('price', '1');
  for (const key of '.050') {
    await form.quiet();
    await form.keys(key);
  }
  await form.expectShown({ title: 'abcd', price: '1.050' });
  await form.expectState({ values: { title: 'abcd', price: 1.05 } });
});

test('every kind of control saves what was stored when it is left alone', async ({ form, server }) => {
  await form.open('/controls');
  await form.save();
  expect(await server.saves()).toMatchObject([{ data: records.controls, changed: [] }]);
});

test('every kind of control saves what is entered', async ({ form, server }) => {
  await form.open('/controls');
  await form.type('title', 'desk');
  await form.type('note', 'one');
  await form.keys('Enter', ...'two');
  await form.type('price', '7.25');
  await form.type('amount', '1,200');
  await form.typeParts('day', '06', '08', '2027');
  await form.typeParts('born', '01', '02', '1985');
  await form.typeParts('time', '11', '45');
  const keyed = [
    { name: 'meeting', key: 'ArrowUp' },
    { name: 'volume', key: 'ArrowRight' },
    { name: 'open', key: ' ' },
    { name: 'size', value: 'm', key: 'ArrowDown' },
    { name: 'plan', key: '3' }
  ];
  for (const { name, value, key } of keyed) {
    await form.focus(name, value);
    await form.keys(key);
  }
  await form.click('tags', 'c');
  await form.click('gift', 'true');
  await form.focus('days');
  await form.keys('End');
  await form.type('password', 'open sesame');
  await form.save();

  expect(await server.lastSaved()).toEqual({
    ...records.controls,
    title: 'desk',
    note: 'one\ntwo',
    price: 7.25,
    amount: 1200,
    day: '2027-06-08',
    born: new Date('1985-01-02T00:00:00Z'),
    time: '11:45',
    meeting: new Date('2026-04-04T09:30:00Z'),
    volume: 6,
    open: false,
    size: 'l',
    plan: 3,
    tags: ['b', 'c'],
    gift: true,
    days: [3],
    password: 'open sesame'
  });
});

test('Reset shows what was stored', async ({ form }) => {
  await form.open('/controls');
  const stored = await form.shown();
  await form.type('title', 'desk');
  await form.type('note', 'one');
  await form.click('open');
  await form.click('size', 's');
  await form.focus('plan');
  await form.keys('3');
  await form.quiet();
  await form.clickButton('Reset');
  await form.expectShown(stored);
  await form.expectState({ changed: false });
});

test('rows are removed, moved and added, and keep their own values', async ({ form, server }) => {
  await form.open('/tasks/Table');
  await form.type('tasks.2.text', 'drei');
  await form.press('Remove 1');
  await form.press('Down 0');
  await form.press('Append');
  await expect.poll(() => form.focused()).toBe('tasks.2.text');
  await form.keys(...'new');
  await form.posting(() => form.keys('Enter'));
  await form.expectState({ result: 'saved 1' });
  expect(await server.lastSaved()).toEqual({
    tasks: [{ ...three, text: 'drei' }, one, { text: 'new', done: false }]
  });
});

test('a file is refused for its size, and another is saved', async ({ form, server }) => {
  const [large, small] = ['large.txt', 'small.txt'].map((name) => test.info().outputPath(name));
  writeFileSync(large, 'x'.repeat(60));
  writeFileSync(small, 'words');
  await form.open('/files');
  await form.upload('cover', large);
  await form.save();
  await form.expectErrors({ cover: expect.stringContaining('50') });

  await form.upload('cover', small);
  await form.upload('scans.1.image', small);
  await form.save();
  expect(await server.lastSaved()).toEqual({
    title: 'Holiday',
    cover: 'small.txt: words',
    pages: [],
    scans: [{ caption: 'Front' }, { caption: 'Back', image: 'small.txt: words' }]
  });
  await form.expectShown({ cover: [] });
});

test('hidden inputs and controls outside the form are saved', async ({ form, server }) => {
  await form.open('/article/Hidden');
  await form.save();
  await form.open('/article/Outside');
  await form.type('title', 'tied');
  await form.click('featured');
  await form.save();
  expect((await server.saves()).map(({ data }) => data)).toMatchObject([
    { tags: ['tech', 'art'] },
    { title: 'tied', featured: false }
  ]);
});

test("a button's value counts for its own submit only", async ({ form, server }) => {
  await form.open('/article/Buttons');
  await form.type('title', 'x');
  await form.press('Publish');
  await form.expectErrors({ title: short });
  await form.type('title', 'mended');
  await form.save();
  await form.press('Publish');
  await form.expectState({ result: 'saved 2' });
  expect((await server.saves()).map(({ data }) => data.intent)).toEqual([undefined, 'publish']);
});

test('a draft comes back after a reload and says so, with its rows @js', async ({ form, server }) => {
  const [first, , last] = records['team-1'].members;
  await form.open('/team/1?draft');
  await form.type('motto', 'drafted');
  await form.type('members.2.hours', '7');
  await form.press('Remove 1');
  await form.reload();
  await form.expectState({ restored: true, changed: true });
  await form.expectColumn('members.*.email', [first.email, last.email]);
  await form.save();
  expect(await server.lastSaved()).toMatchObject({
    motto: 'drafted',
    members: [first, { ...last, hours: 7 }]
  });
  await form.reload();
  await form.expectState({ restored: false, changed: false });
});

test('a draft of one field, which the browser may restore too, says so and can be discarded @js', async ({
  form
}) => {
  await form.open('/team/1?draft');
  await form.type('motto', 'drafted');
  await form.reload();
  await form.expectState({ restored: true });
  await form.expectShown({ motto: 'drafted' });
  await form.press('Discard');
  await form.expectShown({ motto: 'Onwards' });
  await form.reload();
  await form.expectShown({ motto: 'Onwards' });
});

const returns = [
  {
    name: 'a reload',
    // Firefox restores nothing on a page that is not to be stored.
    query: '',
    comeBack: async (form, meanwhile?) => {
      await meanwhile?.();
      await form.reload();
    }
  },
  // Otherwise Back takes the old page from the cache.
  { name: 'Back', query: '?no-store', comeBack: (form, meanwhile?) => form.leaveAndReturn(meanwhile) }
];

for (const { name, query, comeBack } of returns) {
  test.describe(`what the browser restores on ${name}`, () => {
    test('does not land on another row after a save @js', async ({ form, server }) => {
      await form.open(`/tasks/Table${query}`);
      await form.press('Remove 0');
      await form.save();
      await comeBack(form);
      await form.save();
      expect((await server.saves()).map(({ data }) => data.tasks)).toEqual([
        [two, three],
        [two, three]
      ]);
    });

    test('does not land on another row when its own is gone', async ({ form, server }) => {
      await form.open(`/tasks/Table${query}`);
      await form.type('tasks.1.text', 'zwei');
      await form.click('tasks.1.done');
      await comeBack(form, () => server.change('tasks', { tasks: [one, three] }));
      await form.save();
      expect(await server.lastSaved()).toEqual({ tasks: [one, three] });
    });

    test('does not undo a newer stored value @js', async ({ form, server }) => {
      await form.open(`/article/Plain${query}`);
      await form.type('title', 'mine');
      await form.click('featured');
      await form.save();
      await comeBack(form, () => server.change('article', { title: 'Newer', body: 'Newer', featured: true }));
      await form.save();
      expect(await server.lastSaved()).toMatchObject({ title: 'Newer', body: 'Newer', featured: true });
    });
  });
}
