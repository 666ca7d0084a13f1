import { expect, records, test } from './harness/index.js';

// These pages use `await`, so only `npm run test:async` has them.

const [one, two, three] = records.tasks.tasks;

test.describe('while the page awaits before it shows a change of rows', () => {
  test('a removed row is the one that is not saved', async ({ form, server }) => {
    await form.open('/tasks/AwaitedCount');
    await form.press('Remove 0');
    await form.press('Save');
    await expect.poll(() => server.lastSaved()).toEqual({ tasks: [two, three] });
    await form.expectColumn('tasks.*.text', ['two', 'three']);
  });

  test('typing goes to the row that it is seen in @js', async ({ form, page, server }) => {
    await form.open('/tasks/AwaitedCount');
    const second = await form.control('tasks.1.text').elementHandle();
    await form.press('Remove 0');
    await second.fill('zwei');
    await expect(page.getByRole('heading')).toHaveText('2 tasks');
    await form.expectColumn('tasks.*.text', ['zwei', 'three']);
    await form.press('Save');
    await expect.poll(() => server.lastSaved()).toEqual({ tasks: [{ ...two, text: 'zwei' }, three] });
  });

  test("a row's button acts on the row that it is seen in @js", async ({ form, page, server }) => {
    await form.open('/tasks/AwaitedCount');
    const second = await form.button('Remove 1').elementHandle();
    await form.press('Remove 0');
    await second.dispatchEvent('click');
    await expect(page.getByRole('heading')).toHaveText('1 tasks');
    await form.press('Save');
    await expect.poll(() => server.lastSaved()).toEqual({ tasks: [three] });
  });

  test('Reset brings every row back @js', async ({ form, server }) => {
    await form.open('/tasks/AwaitedCount');
    await form.press('Remove 0');
    await form.press('Reset');
    await form.press('Save');
    await expect.poll(() => server.lastSaved()).toEqual({ tasks: [one, two, three] });
  });
});

test.describe('while the page awaits something that depends on a field @js', () => {
  test('every key that is typed stays', async ({ form, page, server }) => {
    await form.open('/article/AwaitedSearch');
    await form.control('title').selectText();
    await page.keyboard.type('abcdefghij', { delay: 150 });
    await expect(page.getByRole('heading')).toHaveText('Results for abcdefghij, true');
    await form.expectShown({ title: 'abcdefghij' });
    await form.press('Save');
    await expect.poll(() => server.lastSaved()).toMatchObject({ title: 'abcdefghij' });
  });

  test('a submit has the latest text and tick', async ({ form, page, server }) => {
    await form.open('/article/AwaitedSearch');
    await form.control('featured').click();
    await form.type('title', 'At once');
    await page.keyboard.press('Enter');
    await expect.poll(() => server.lastSaved()).toMatchObject({ title: 'At once', featured: false });
  });
});

test('boxes in a component that awaits can be unticked', async ({ form, server }) => {
  await form.open('/article/AwaitedBox');
  await form.control('featured').uncheck();
  await form.control('tags', 'news').uncheck();
  await form.press('Save');
  await expect.poll(() => server.lastSaved()).toMatchObject({ featured: false, tags: [] });
});
