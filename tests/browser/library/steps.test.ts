import { expect, test } from './harness/index.js';

async function fillContact(form) {
  await form.type('contact.name', 'Ada');
  await form.type('contact.email', 'ada@example.com');
}

test.describe('@js', () => {
  test.beforeEach(({ form }) => form.open('/steps'));

  test('validate() gates each step, and unmounted fields keep their edits', async ({ form, server }) => {
    await form.press('Next');
    await form.expectErrors({ 'contact.name': 'must be present', 'contact.email': 'must be present' });
    await form.expectState({ step: 0, dirty: false, formErrors: [] });
    await fillContact(form);
    await form.press('Next');
    await form.expectState({ step: 1 });
    await form.expectErrors({});

    await form.control('extras.newsletter').uncheck();
    await form.control('extras.topics', 'news').uncheck();
    await form.press('Next');
    await form.expectErrors({ city: 'must be present' });
    await form.type('city', 'Oslo');
    await form.press('Back');
    await form.expectShown({ 'contact.name': 'Ada' });
    await form.press('Next');
    await form.expectShown({ 'extras.newsletter': false, 'extras.topics': [], city: 'Oslo' });
    await form.press('Next');
    await form.control('terms').check();
    await form.save();
    expect(await server.lastSaved()).toEqual({
      contact: { name: 'Ada', email: 'ada@example.com' },
      extras: { newsletter: false, topics: [] },
      city: 'Oslo',
      terms: true
    });
  });

  test('an early submit names the errors of later steps, whose stored values stay', async ({
    form,
    page,
    server
  }) => {
    await fillContact(form);
    await form.save();
    await form.expectState({
      formErrors: [
        expect.stringMatching(/city must be present/i),
        expect.stringMatching(/terms must be accepted/i)
      ]
    });
    await page.evaluate(() => {
      window.live.field('city').set('Oslo');
      window.live.field('terms').set(true);
    });
    await form.expectState({ formErrors: [], valid: true });
    await form.save();
    expect((await server.lastSaved()).extras).toEqual({ newsletter: true, topics: ['news'] });
  });

  test('validate() is false when its check breaks, and answers for the latest text', async ({
    form,
    network,
    page
  }) => {
    await fillContact(form);
    await form.quiet();
    await network.hold();
    await form.press('Next');
    await (await network.next()).drop();
    await form.expectState({ step: 0, validating: false, failure: { status: 0 } });

    await form.press('Next');
    const superseded = await network.next();
    await network.open();
    await form.type('contact.email', 'nonsense');
    await superseded.deliver();
    await form.expectErrors({ 'contact.email': 'must be a valid email address' });
    await form.expectState({ step: 0 });

    await fillContact(form);
    const outcomes = () =>
      Promise.all([window.live.validate('contact'), window.live.validate(['city']), window.live.validate()]);
    expect(await page.evaluate(outcomes)).toEqual([true, false, false]);
  });
});
