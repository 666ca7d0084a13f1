import { expect, test } from './harness/index.js';

test("a costly rule has a spinner, holds up no other field's error, and runs once for a value @js", async ({
  form,
  network,
  page,
  server
}) => {
  await form.open('/slow');
  await network.hold();
  await form.control('domain').fill('www');
  await (await network.next('"www"')).deliver();
  const costly = await network.next('"run"');
  await network.open();
  await form.control('owner').fill('x');
  await form.expectErrorsNow({ owner: 'must be at least 2 characters' });
  await expect(page.getByRole('progressbar')).toBeVisible();

  await costly.deliver();
  await form.control('owner').fill('Ada');
  await form.expectErrors({ domain: 'is taken' });
  await expect(page.getByRole('progressbar')).toHaveCount(0);
  await form.expectState({ valid: false });
  expect((await server.store()).heard).toEqual([{ by: 'rule', domain: 'www' }]);
});
