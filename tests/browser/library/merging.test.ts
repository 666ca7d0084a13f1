import { expect, records, test } from './harness/index.js';

const [one, two, three] = records.tasks.tasks;
const four = { id: 4, text: 'four', done: false };
const merge = { merge: '' };

test("a save keeps another editor's fields and rows, also after a row button", async ({ form, server }) => {
  await form.open('/tasks/Table', merge);
  await server.change('tasks', { tasks: [{ ...one, done: false }, { ...two, size: 'm' }, three, four] });
  await form.type('tasks.1.text', 'zwei');
  await form.press('Remove 2');
  await form.save();
  expect(await server.lastSaved()).toEqual({
    tasks: [{ ...one, done: false }, { ...two, text: 'zwei', size: 'm' }, four]
  });
  await form.expectColumn('tasks.*.text', ['one', 'zwei', 'four']);
});

test('a clash shows the stored value, and saving again decides unless it changed once more', async ({
  form,
  server
}) => {
  await form.open('/tasks/Table', merge);
  await form.type('tasks.1.text', 'mine');
  for (const text of ['theirs', 'newer']) {
    await server.change('tasks', { tasks: [one, { ...two, text }, { ...three, done: true }] });
    await form.save();
    await form.expectErrors({ 'tasks.1.text': expect.stringContaining(text) });
    await form.expectShown({ 'tasks.1.text': 'mine' });
  }
  expect(await server.saves()).toEqual([]);
  await form.save();
  expect(await server.lastSaved()).toEqual({
    tasks: [one, { ...two, text: 'mine' }, { ...three, done: true }]
  });
});

test('removing a row that another editor changed is a clash on the list', async ({ form, server }) => {
  await form.open('/tasks/Table', merge);
  await server.change('tasks', { tasks: [one, { ...two, text: 'theirs' }, three] });
  await form.press('Remove 1');
  await form.save();
  await form.expectErrors({ tasks: expect.stringContaining('theirs') });
  await form.save();
  expect(await server.lastSaved()).toEqual({ tasks: [one, three] });
});

test('a check shows a clash early, and a reload of the data does not hide it @js', async ({
  form,
  server
}) => {
  await form.open('/tasks/Table', merge);
  await server.change('tasks', { tasks: [one, { ...two, text: 'theirs' }, three] });
  await form.type('tasks.1.text', 'mine');
  const clash = { 'tasks.1.text': expect.stringContaining('theirs') };
  await form.expectErrors(clash);
  await form.invalidate();
  await form.save();
  await form.expectErrors(clash);
  expect(await server.saves()).toEqual([]);
});
