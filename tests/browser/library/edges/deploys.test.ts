import { expect, test } from '../harness/index.js';

test.beforeEach(async ({ form }) => {
  await form.open('/deploy');
  await form.type('title', 'Typed title');
  await form.type('fax', '777');
  await form.press('Append');
  await form.type('lines.1.text', 'two');
  await form.type('lines.1.code', 'B');
});

test('a page left open across a deploy that removed fields saves what still fits', async ({
  form,
  server
}) => {
  await server.change('settings', { release: 'removed' });
  await form.type('lines.0.text', 'first');
  await form.expectErrors({});
  await form.save();
  expect(await server.lastSaved()).toEqual({
    title: 'Typed title',
    lines: [{ text: 'first' }, { text: 'two' }]
  });
  await form.expectState({ result: 'saved 1', failure: null, changed: false });
  await form.expectColumn('lines.*.text', ['first', 'two']);
});

test('a page left open across a deploy that added fields saves them with their defaults', async ({
  form,
  server
}) => {
  await server.change('settings', { release: 'added' });
  await form.press('Append');
  await form.type('lines.2.text', 'three');
  await form.save();
  expect(await server.lastSaved()).toEqual({
    phone: 'unknown',
    title: 'Typed title',
    fax: '777',
    lines: [
      { urgent: false, text: 'one', code: 'A' },
      { urgent: false, text: 'two', code: 'B' },
      { urgent: false, text: 'three' }
    ]
  });
  await form.expectState({ result: 'saved 1', changed: false });
});

test('a deploy that added a required field is not silent, and loses nothing', async ({ form, server }) => {
  await server.change('settings', { release: 'required' });
  await form.save();
  const typed = { title: 'Typed title', fax: '777', 'lines.1.text': 'two', 'lines.1.code': 'B' };
  await form.expectShown(typed);
  if (form.js) {
    await form.expectState({ formErrors: [expect.stringMatching(/phone must be present/i)] });
    // The draft brings the input over to the new release's page.
    await form.reload();
    await form.expectShown(typed);
  } else {
    await form.expectErrors({ phone: 'must be present' });
    // The page that posted had no place for this error, so it is also said of the whole form.
    await form.expectState({ formErrors: ['phone must be present'] });
  }
  await form.type('phone', '123');
  await form.save();
  expect(await server.lastSaved()).toMatchObject({
    phone: '123',
    title: 'Typed title',
    lines: [{}, { code: 'B' }]
  });
});

test('a data reload after a deploy keeps the edits @js', async ({ form, server }) => {
  for (const release of ['added', 'removed']) {
    await server.change('settings', { release });
    await form.invalidate();
    await form.press('Append');
    await form.expectShown({
      title: 'Typed title',
      'lines.0.text': 'one',
      'lines.1.text': 'two',
      'lines.2.text': ''
    });
  }
});

for (const release of ['removed', 'retyped']) {
  test(`a draft restores what still fits a schema with a field ${release} @js`, async ({ form, server }) => {
    await server.change('deploy', { fax: undefined });
    await server.change('settings', { release });
    await form.reload();
    await form.expectShown({ title: 'Typed title', 'lines.0.text': 'one', 'lines.1.text': 'two' });
    await form.save();
    expect(await server.lastSaved()).toMatchObject({
      title: 'Typed title',
      lines: [{ text: 'one' }, { text: 'two' }]
    });
  });
}
