import { expect, records, test } from '../harness/index.js';

test('a record, a tuple and JSON show their values and errors, and are saved', async ({ form, server }) => {
  await form.open('/shapes');
  await form.expectShown({
    'names.de.title': 'Lampe',
    'names.fr.title': '',
    'place.0': '59.9',
    'place.1': '10.7'
  });
  expect(JSON.parse(await form.control('settings').inputValue())).toEqual({ dim: true });

  await form.type('names.fr.title', 'x');
  await form.type('place.0', '91');
  await form.type('settings', '{"dim":');
  if (!form.js) await form.save();
  await form.expectErrors({
    'names.fr.title': 'must be at least 2 characters',
    'place.0': expect.stringContaining('90'),
    settings: expect.stringContaining('JSON')
  });
  await form.expectShown({ settings: '{"dim":' });

  await form.type('names.fr.title', 'Lumière');
  await form.type('place.0', '-33.9');
  await form.type('settings', '{"dim": [1]}');
  await form.save();
  expect(await server.lastSaved()).toEqual({
    names: { ...records.shapes.names, fr: { title: 'Lumière' } },
    place: [-33.9, 10.7],
    settings: { dim: [1] }
  });
  await form.expectState({ changed: false, values: { place: [-33.9, 10.7], settings: { dim: [1] } } });
});

test("a record's key that is only rendered is not saved, and one that is not rendered stays", async ({
  form,
  server
}) => {
  const names = { ...records.shapes.names, ja: { title: 'ランプ' } };
  await server.change('shapes', { names });
  await form.open('/shapes');
  await form.save();
  expect(await server.lastSaved()).toEqual({ ...records.shapes, names });
});

test('a JSON field takes a whole value through set() @js', async ({ form, server }) => {
  const settings = { levels: [1, null, '2'] };
  await form.open('/shapes');
  await form.press('Preset');
  await form.expectState({ values: { settings } });
  expect(JSON.parse(await form.control('settings').inputValue())).toEqual(settings);
  await form.save();
  expect((await server.lastSaved()).settings).toEqual(settings);
});
