import { describeMarkups, expect, test } from './harness/index.js';

const file = (name, text = name, mimeType = 'text/plain') => ({ name, mimeType, buffer: Buffer.from(text) });

test('single, multiple and row files arrive, and no selection is absent', async ({ form, server }) => {
  await form.open('/files');
  await form.save();
  expect(await server.lastSaved()).toEqual({
    title: 'Holiday',
    pages: [],
    scans: [{ caption: 'Front' }, { caption: 'Back' }]
  });

  await form.control('cover').setInputFiles(file('<b>ü.txt', 'cover'));
  await form.control('pages').setInputFiles([file('1.txt', 'one'), file('2.txt', 'two')]);
  await form.control('scans.1.image').setInputFiles(file('back.txt', 'back'));
  await form.control('video').setInputFiles(file('empty.txt', ''));
  await form.save();
  expect(await server.lastSaved()).toEqual({
    title: 'Holiday',
    cover: '<b>ü.txt: cover',
    pages: ['1.txt: one', '2.txt: two'],
    video: 'empty.txt: ',
    scans: [{ caption: 'Front' }, { caption: 'Back', image: 'back.txt: back' }]
  });
  await form.expectShown({ cover: [], pages: [], video: [], 'scans.1.image': [] });
  await form.expectState({ changed: false, values: { cover: null, pages: [] } });
});

test('a wrong file is refused before any of its bytes are sent @js', async ({ form, network }) => {
  await form.open('/files');
  await form.control('cover').setInputFiles(file('cover.png', 'SECRET', 'image/png'));
  await form.control('pages').setInputFiles([file('1.txt'), file('2.txt', 'SECRET'.repeat(10))]);
  await form.control('scans.0.image').setInputFiles(file('front.txt', 'SECRET'.repeat(10)));
  await form.expectErrors({
    cover: expect.stringContaining('must be a file of type'),
    pages: expect.stringContaining('must be at most 50'),
    'scans.0.image': expect.stringContaining('must be at most 50')
  });
  await form.expectState({ values: { cover: 'file cover.png', pages: ['file 1.txt', 'file 2.txt'] } });
  expect(network.posts.length).toBeGreaterThan(0);
  for (const post of network.posts) {
    expect(post.headers()['content-type']).not.toContain('multipart');
    expect(post.postData()).not.toContain('SECRET');
  }

  await form.control('cover').setInputFiles([]);
  await form.control('pages').setInputFiles([file('1.txt'), file('2.txt'), file('3.txt')]);
  await form.control('scans.0.image').setInputFiles(file('front.txt'));
  await form.expectErrors({ pages: 'must have at most 2 items' });
  await form.press('Reset');
  await form.expectShown({ pages: [], 'scans.0.image': [] });
});

test('a selection survives a failed submit and a data reload @js', async ({ form, server }) => {
  await form.open('/files');
  await form.control('cover').setInputFiles(file('cover.txt', 'forged'));
  await form.control('pages').setInputFiles([file('1.txt', 'one'), file('2.txt', 'two')]);
  await form.expectErrors({});
  await form.save();
  await form.expectErrors({ cover: 'is forged' });
  await form.invalidate();
  await form.expectShown({ cover: ['cover.txt'], pages: ['1.txt', '2.txt'] });
  await form.control('cover').setInputFiles(file('cover.txt', 'honest'));
  await form.save();
  expect(await server.lastSaved()).toMatchObject({
    cover: 'cover.txt: honest',
    pages: ['1.txt: one', '2.txt: two']
  });
});

describeMarkups(['keyed', 'unkeyed'], (markup) => {
  test('a file follows its row, in its control too @js', async ({ form, server }) => {
    await form.open('/files', { [markup]: '' });
    await form.control('scans.1.image').setInputFiles(file('back.txt', 'back'));
    await form.press('Up 1');
    await form.expectColumn('scans.*.image', [['back.txt'], []]);
    await form.save();
    expect((await server.lastSaved()).scans).toEqual([
      { caption: 'Back', image: 'back.txt: back' },
      { caption: 'Front' }
    ]);
  });
});

test('a file chosen before the scripts arrived is checked and saved @js', async ({
  form,
  network,
  server
}) => {
  const release = await network.openUnhydrated('/files');
  await form.control('cover').setInputFiles(file('cover.txt', 'early'));
  await form.control('pages').setInputFiles([file('1.txt', 'one')]);
  release();
  await form.hydrated();
  await form.expectState({ values: { cover: 'file cover.txt' } });
  await form.save();
  expect(await server.lastSaved()).toMatchObject({ cover: 'cover.txt: early', pages: ['1.txt: one'] });
});

test('a file that a native post cannot keep must be chosen again @no-js', async ({ form, server }) => {
  await form.open('/files');
  await form.type('title', '');
  await form.control('cover').setInputFiles(file('cover.png', 'x', 'image/png'));
  await form.control('pages').setInputFiles([file('1.txt')]);
  await form.save();
  await form.expectErrors({
    title: 'must be present',
    cover: expect.stringContaining('must be a file of type'),
    pages: 'must be chosen again'
  });

  await form.type('title', 'Again');
  await form.control('scans.1.image').setInputFiles(file('back.txt'));
  await form.press('Up 1');
  expect(await form.errors()).toMatchObject({ 'scans.0.image': 'must be chosen again' });
  await form.control('scans.0.image').setInputFiles(file('back.txt', 'back'));
  await form.save();
  expect((await server.lastSaved()).scans[0]).toEqual({ caption: 'Back', image: 'back.txt: back' });
});

test('an upload reports its progress @js', async ({ form, page, server, throttle }) => {
  await form.open('/files', { progress: '' });
  await form.control('video').setInputFiles(file('video.txt', 'x'.repeat(1_000_000)));
  await form.expectState({ validating: false, progress: null });
  await page.locator('[data-live]').evaluate((state) => {
    window.steps = [];
    const note = () => window.steps.push(JSON.parse(state.textContent).progress);
    new MutationObserver(note).observe(state, { characterData: true, subtree: true });
  });
  await throttle(1_000_000);
  await form.save();

  const steps = (await page.evaluate(() => window.steps)).filter((step) => step !== null);
  expect(steps).toEqual(steps.toSorted((a, b) => a - b));
  expect(steps.at(-1)).toBe(1);
  expect(steps.some((step) => step > 0 && step < 1)).toBe(true);
  await form.expectState({ progress: null, result: 'saved 1' });
  expect((await server.lastSaved()).video).toBe('video.txt: 1000000');
});
