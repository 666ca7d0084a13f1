import { expect, test } from '../harness/index.js';

test('an endpoint sends the app’s own types through its transport @js', async ({ form, page, network }) => {
  await form.open('/transport');
  await form.type('count', '3');
  await expect(page.locator('output')).toHaveText('$4.50');
  expect(network.targets).toContain('/transport/check');
});
