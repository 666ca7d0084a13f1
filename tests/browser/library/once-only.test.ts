import { expect, test } from './harness/index.js';

async function saveAndLoseReply(form, network) {
  await form.type('item', 'Lamp');
  await form.quiet();
  await network.hold();
  await form.press('Save');
  const submit = await network.next('/submit');
  await submit.reachServer();
  await submit.drop();
  await network.open();
  await form.expectState({
    submitting: false,
    failure: { message: expect.stringContaining('may have been saved') }
  });
}

const retries = [
  { after: 'at once', query: {}, prepare: () => {} },
  { after: 'after a reload that restores a draft', query: { draft: '' }, prepare: (form) => form.reload() },
  {
    after: 'typed again after a reload',
    query: {},
    prepare: async (form) => {
      await form.reload();
      await form.type('item', 'Lamp');
    }
  }
];
for (const { after, query, prepare } of retries) {
  test(`a save whose reply was lost is not made twice by a retry ${after} @js`, async ({
    form,
    network,
    server
  }) => {
    await form.open('/orders', query);
    await saveAndLoseReply(form, network);
    await prepare(form);
    await form.expectShown({ item: 'Lamp' });
    await form.save();
    await form.expectState({ result: 'order 1', failure: null });

    await form.reload();
    await form.type('item', 'Desk');
    await form.save();
    expect((await server.saves()).map(({ data }) => data.item)).toEqual(['Lamp', 'Desk']);
  });
}

test('the next entry on the same page is a new one', async ({ form }) => {
  await form.open('/orders');
  for (const result of ['order 1', 'order 2']) {
    await form.type('item', 'Lamp');
    await form.save();
    await form.expectState({ result });
  }
});

test('a reload after a native post does not save again @no-js', async ({ form, network, server }) => {
  await form.open('/orders');
  await form.type('item', 'x');
  await form.save();
  await form.type('item', 'Lamp');
  await form.save();
  await form.reload();
  expect(network.submits).toHaveLength(3);
  await form.expectState({ result: 'order 1' });
  expect(await server.saves()).toHaveLength(1);
});

test('another entry from a page that Back has brought is a new one @no-js', async ({
  form,
  page,
  server
}) => {
  await form.open('/orders');
  for (const item of ['Lamp', 'Rug', 'Lamp']) {
    await form.type('item', item);
    await form.save();
    await page.goBack();
  }
  expect((await server.saves()).map(({ data }) => data.item)).toEqual(['Lamp', 'Rug']);
});

test('another entry after a lost reply is a new one once the page has been left @js', async ({
  form,
  network,
  page,
  server
}) => {
  await form.open('/orders');
  await saveAndLoseReply(form, network);
  await page.evaluate(() => window.app.goto('/elsewhere').then(() => window.app.goto('/orders')));
  await form.expectShown({ item: '' });
  await form.type('item', 'Rug');
  await form.save();
  expect((await server.saves()).map(({ data }) => data.item)).toEqual(['Lamp', 'Rug']);
});
