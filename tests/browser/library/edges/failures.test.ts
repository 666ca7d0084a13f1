import { writeFileSync } from 'node:fs';
import { expect, test } from '../harness/index.js';

const html = { contentType: 'text/html', body: '<!doctype html><h1>Sign in to the Wi-Fi</h1>' };

const breakages = [
  [500, { status: 500, ...html }],
  [413, { status: 413, body: '' }],
  [429, { status: 429, json: { message: 'Slow down' } }],
  [200, { status: 200, ...html }],
  [200, { status: 200, json: { ok: true } }],
  [200, { status: 200, json: { type: 'success', data: { errors: 'none' } } }],
  [200, { status: 200, json: { type: 'success', status: 200, data: '[{"errors":1},"none"]' } }],
  [200, { status: 200, contentType: 'application/json', body: 'null' }],
  [204, { status: 204 }],
  [0, undefined]
];

/** On disk, since Playwright takes seconds to hand a large buffer to the browser. */
function textFile(name, size) {
  const path = test.info().outputPath(name);
  writeFileSync(path, Buffer.alloc(size, 'x'));
  return path;
}

test.describe('@js', () => {
  for (const kind of ['check', 'submit']) {
    test(`a ${kind} that breaks in any way keeps the input, says so, and can be tried again`, async ({
      form,
      network,
      page,
      server
    }) => {
      await form.open('/team/1', { debounce: '600000' });
      await network.hold();
      await form.type('name', 'Kept');
      let name = 'Kept';
      for (const [status, response] of breakages) {
        await form.control('name').press('End');
        await page.keyboard.type('s');
        name += 's';
        await page.keyboard.press(kind === 'check' ? 'Tab' : 'Enter');
        const call = await network.next();
        await (response ? call.answer(response) : call.drop());
        const failure = { status, message: expect.stringMatching(/^[^<]+$/) };
        await form.expectState({
          failure,
          validating: false,
          submitting: false,
          result: null,
          formErrors: []
        });
        await form.expectShown({ name });
      }
      await network.open();
      await form.save();
      await form.expectState({ failure: null, result: 'saved 1' });
      expect(await server.lastSaved()).toMatchObject({ name, slug: name.toLowerCase() });
    });
  }

  test('a rule that throws is a failure that leaks nothing, and the next check clears it', async ({
    form
  }) => {
    await form.open('/team/1', { debounce: '600000' });
    await form.type('name', 'Crash');
    await form.save();
    await form.expectState({ failure: { status: 500, message: 'Internal Error' }, valid: false });
    await form.type('name', 'Calm');
    await form.control('name').blur();
    await form.expectState({ failure: null, valid: true });
  });

  test('a check that never comes back does not block a submit', async ({ form, network }) => {
    await form.open('/team/1');
    await network.hold();
    await form.type('name', 'Kept');
    await network.next('"Kept"');
    await network.open();
    await form.save();
    await form.expectState({ result: 'saved 1', validating: false });
  });

  for (const [size, length] of [
    ['just', 11_000],
    ['several MB', 5_000_000]
  ]) {
    test(`text ${size} past the limit ends in a 413 that names it, with the input kept`, async ({
      form,
      page
    }) => {
      await form.open('/limits');
      const refused = { failure: { status: 413, message: expect.stringContaining('limits.textBytes') } };
      await page.evaluate((length) => {
        const control = document.querySelector('[name=text]');
        control.value = 'x'.repeat(length);
        control.dispatchEvent(new Event('input', { bubbles: true }));
      }, length);
      await form.expectState({ ...refused, validating: false });
      await form.save();
      await form.expectState(refused);
      expect(await form.control('text').evaluate(({ value }) => value.length)).toBe(length);

      await form.control('text').evaluate((control) => (control.value = 'brief'));
      await form.save();
      await form.expectState({ failure: null, result: 'saved 1' });
    });
  }

  for (const query of [{}, { progress: '' }]) {
    const how = 'progress' in query ? 'with progress' : 'by fetch';

    test(`an upload ${how} several MB past the limit ends in a 413, with the file kept`, async ({ form }) => {
      await form.open('/limits', query);
      await form.control('file').setInputFiles(textFile('large.txt', 6_000_000));
      await form.save();
      await form.expectState({
        failure: { status: 413, message: expect.stringContaining('limits.fileBytes') }
      });
      await form.expectShown({ file: ['large.txt'] });
      await form.control('file').setInputFiles(textFile('small.txt', 10));
      await form.save();
      await form.expectState({ failure: null, result: 'saved 1' });
    });

    test(`an upload ${how} past adapter-node's BODY_SIZE_LIMIT ends in a 413, with the input kept`, async ({
      form
    }) => {
      await form.open('/files', query);
      await form.type('title', 'Kept');
      await form.control('video').setInputFiles(textFile('huge.txt', 12_000_000));
      await form.save();
      await form.expectState({
        failure: { status: 413, message: expect.stringContaining('BODY_SIZE_LIMIT') }
      });
      await form.expectShown({ title: 'Kept', video: ['huge.txt'] });
      await form.control('video').setInputFiles([]);
      await form.save();
      await form.expectState({ failure: null, result: 'saved 1' });
    });
  }
});

test('a native post several MB past the limit gets a 413 page that names it @no-js', async ({
  form,
  page
}) => {
  await form.open('/limits');
  await form.control('file').setInputFiles(textFile('large.txt', 6_000_000));
  await form.press('Save');
  await expect(page.getByRole('heading')).toHaveText('413');
  await expect(page.getByText('limits.fileBytes')).toBeVisible();
});
