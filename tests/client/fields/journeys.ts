import { defineForm, serveForm } from 'sveltekit-live-form/server';
import { describe, expect, test } from 'vitest';
import { enter, flawsIn, typesIn } from './person.js';

/** What has to hold for each schema, in a browser that `open` gives for a served form. */
export function describeJourneys(cases, open) {
  describe.each(cases)('$name', ({ schema, record, types, entered = record }) => {
    async function visit(initial) {
      const saves = [];
      const submit = ({ data }) => void saves.push(data);
      const served = serveForm(defineForm(schema()), { describe: true, initial: () => initial, submit });
      const browser = await open(served);
      async function save() {
        expect(flawsIn(browser.page)).toEqual([]);
        await browser.save();
        return saves[0] ?? browser.page.querySelector('.live-summary')?.textContent;
      }
      return { browser, save };
    }

    test('has fitting controls, which save a stored record unchanged', async () => {
      const { browser, save } = await visit(record);
      expect.soft(typesIn(browser.page)).toBe(types);
      expect(await save()).toEqual(record);
    });

    test('can be filled in through its controls', async () => {
      const { browser, save } = await visit(undefined);
      await enter(browser, entered);
      expect(await save()).toEqual(entered);
    });
  });
}
