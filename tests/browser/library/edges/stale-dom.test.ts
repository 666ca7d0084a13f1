import { expect, records, test } from '../harness/index.js';

const [one, two, three] = records.tasks.tasks;

test.describe('a row that is still sliding out @js', () => {
  test('gives none of its values to the row that takes its place', async ({ form, server }) => {
    await form.open('/tasks/Sliding');
    await form.press('Remove 0');
    await form.save();
    expect(await server.lastSaved()).toEqual({ tasks: [two, three] });
  });

  test('does not undo what is typed in the row that has its name', async ({ form, page, server }) => {
    await form.open('/tasks/Sliding');
    await form.press('Remove 1');
    await page.locator('[data-task="3"] input').fill('drei');
    await form.save();
    expect(await server.lastSaved()).toEqual({ tasks: [one, { ...three, text: 'drei' }] });
  });

  test('is not brought back by a save when it was the last', async ({ form, server }) => {
    await form.open('/tasks/Sliding');
    await form.press('Remove 2');
    await form.save();
    await form.save();
    expect((await server.saves()).map(({ data }) => data.tasks)).toEqual([
      [one, two],
      [one, two]
    ]);
  });

  test('gives nothing away when a reload of the data removed it', async ({ form, server }) => {
    await form.open('/tasks/Sliding');
    await server.change('tasks', { tasks: [two, three] });
    await form.invalidate();
    await form.save();
    expect(await server.lastSaved()).toEqual({ tasks: [two, three] });
  });
});

test.describe('on Back to a page that is loaded again', () => {
  const noStore = { 'no-store': '' };

  async function leaveAndReturn(form, meanwhile) {
    await form.page.goto('/answer/page');
    await meanwhile?.();
    await form.page.goBack();
    await form.hydrated();
  }

  test('the rows of before a save do not land on the rows of after it @js', async ({ form, server }) => {
    await form.open('/tasks/Table', noStore);
    await form.type('tasks.1.text', 'zwei');
    await form.press('Remove 0');
    await form.save();
    await leaveAndReturn(form);
    await form.save();
    expect(await server.lastSaved()).toEqual({ tasks: [{ ...two, text: 'zwei' }, three] });
  });

  test('unsaved edits of a row that is gone do not land on the next', async ({ form, server }) => {
    await form.open('/tasks/Table', noStore);
    await form.type('tasks.1.text', 'zwei');
    await form.control('tasks.1.done').check();
    await form.control('tasks.1.size').selectOption('m');
    await leaveAndReturn(form, () => server.change('tasks', { tasks: [one, three] }));
    await form.save();
    expect(await server.lastSaved()).toEqual({ tasks: [one, three] });
  });

  test('what was saved earlier does not undo a newer stored value @js', async ({ form, server }) => {
    await form.open('/article/Plain', noStore);
    await form.type('title', 'Mine');
    await form.control('featured').uncheck();
    await form.save();
    await leaveAndReturn(form, () => server.change('article', { title: 'Newer', featured: true }));
    await form.expectShown({ title: 'Newer', featured: true });
    await form.save();
    expect(await server.lastSaved()).toMatchObject({ title: 'Newer', featured: true });
  });
});

for (const name of ['price', 'weight']) {
  test(`a ${name} begun before hydration is finished after it @js`, async ({
    form,
    network,
    page,
    server
  }) => {
    const release = await network.openUnhydrated('/article/Plain');
    await form.type(name, '20.');
    release();
    await form.hydrated();
    await form.quiet();
    await page.keyboard.type('5');
    await form.save();
    expect(await server.lastSaved()).toMatchObject({ [name]: 20.5 });
  });
}
