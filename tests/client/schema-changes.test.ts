import { fireEvent, render } from '@testing-library/svelte';
import { flushSync } from 'svelte';
import { defineForm, serveForm } from 'sveltekit-live-form/server';
import { loadForm } from 'sveltekit-live-form/testing';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import Listed from './forms/Listed.svelte';

const text = z.string();
const linesOf = (row) => z.array(z.object({ text, ...row }));
const first = { name: text, fax: text.optional(), lines: linesOf({}) };

describe.each([{}, { conflicts: 'merge' }, { reload: false }])(
  'under an open page served with %o',
  (options) => {
    async function open() {
      const db = {
        definition: defineForm(z.object(first)),
        record: { name: 'Ann', fax: '555', owner: 'Bo', lines: [{ text: 'one', code: 'A' }] }
      };
      const submit = ({ data }) => void (db.record = data);
      const form = await loadForm(
        serveForm(() => db.definition, { initial: () => db.record, submit, ...options })
      );
      let live;
      const view = render(Listed, { form, names: ['name', 'fax'], use: (given) => (live = given) });
      const inputs = () => (flushSync(), [...view.container.querySelectorAll('input[id]')]);
      const control = (path) => inputs().find(({ name }) => name === path);
      const define = (shape, marks) => (db.definition = defineForm(z.object(shape), marks));
      return {
        db,
        live,
        control,
        define,
        shown: () => Object.fromEntries(inputs().map(({ name, value }) => [name, value])),
        type: (path, value) => fireEvent.input(control(path), { target: { value } }),
        change: async (shape, props, marks) => (
          define(shape, marks),
          view.rerender({ form: await form.host.reload(), ...props })
        )
      };
    }

    test('new fields appear with their values, gone ones go, and edits stay', async () => {
      const { live, db, type, change, shown, control } = await open();
      await type('name', 'Typed');
      await type('fax', 'Gone');
      live.fieldArray('lines').append({ text: 'two' });
      const name = control('name');
      expect(live.values.lines).toEqual([{ text: 'one' }, { text: 'two' }]);
      const shape = { name: text.max(9), owner: text, lines: linesOf({ code: text.default('new') }) };
      await change(shape, { names: ['name', 'owner'], inRows: ['text', 'code'] });

      const lines = [
        { text: 'one', code: 'A' },
        { text: 'two', code: 'new' }
      ];
      expect(Object.values(shown())).toEqual(['Typed', 'Bo', 'one', 'A', 'two', 'new']);
      expect([control('name') === name, name.maxLength, Object.keys(live.values)]).toEqual([
        true,
        9,
        Object.keys(shape)
      ]);
      expect(live.values.lines).toEqual(lines);
      await live.submit();
      expect([db.record, live.changed]).toEqual([{ name: 'Typed', owner: 'Bo', lines }, false]);
    });

    test('an edit of a field that has gone is no change', async () => {
      const { live, type, change } = await open();
      await type('fax', 'Gone');
      await change({ name: text, lines: linesOf({}) }, { names: ['name'] });
      expect(live.changed).toBe(false);
    });

    test('text stays in a field that is now a number, and is cast as one', async () => {
      const { live, db, type, change } = await open();
      await type('fax', '1,200');
      await change({ ...first, fax: z.number() });
      await live.validate();
      expect(live.values.fax).toBe(1200);
      await live.submit();
      expect(db.record.fax).toBe(1200);
    });

    test('an edit does not stay in a field that is now private', async () => {
      const { live, db, type, change } = await open();
      await type('fax', 'Mine');
      await change(first, {}, { private: ['fax'] });
      await live.submit();
      expect([live.values.fax, db.record.fax]).toEqual(['555', '555']);
    });

    test('markup that asks for what has gone gets blanks, which are not saved', async () => {
      const { live, db, type, change, shown } = await open();
      await change({ name: text });
      expect(shown()).toEqual({ name: 'Ann', fax: '' });
      await type('fax', 'Nowhere');
      await live.submit();
      expect(db.record).toEqual({ name: 'Ann' });
    });

    test('a submit that is refused for a field which the page lacks brings that field, with its error', async () => {
      const { live, define, type } = await open();
      await type('name', 'Typed');
      define({ ...first, phone: text });
      await live.submit();
      await expect.poll(() => [live.values.phone, live.formErrors]).toEqual([null, []]);
      await expect
        .poll(() => [live.values.name, live.field('phone').error])
        .toEqual(['Typed', 'must be present']);
    });
  }
);
