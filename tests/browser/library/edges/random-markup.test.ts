import { caseOf } from '../../../fixture/src/routes/random/cases.js';
import { expect, test } from '../harness/index.js';

const first = Number(process.env.SEED ?? 1);
const runs = Number(process.env.RUNS ?? 240);
const casesOnAPage = 40;

/** Runs in the page: makes each form's edits and presses its button, one form after another. */
async function fillInAndSubmit() {
  const isHydrated = 'hydrated' in document.body.dataset;
  const pause = () => new Promise((resolve) => setTimeout(resolve));

  for (const section of document.querySelectorAll('[data-case]')) {
    for (const control of section.querySelectorAll(':is([data-enter], [data-click]):enabled')) {
      if ('click' in control.dataset) control.click();
      else {
        control.value = control.dataset.enter;
        for (const type of ['input', 'change']) control.dispatchEvent(new Event(type, { bubbles: true }));
      }
      await Promise.resolve();
    }
    await pause();

    const button = section.querySelector('[data-press]:enabled');
    if (isHydrated) button.click();
    else {
      button.form.target = 'answer';
      button.click();
      await new Promise((resolve) => (document.querySelector('iframe').onload = resolve));
    }
  }
}

for (let start = 0; start < runs; start += casesOnAPage) {
  const seeds = Array.from({ length: Math.min(casesOnAPage, runs - start) }, (_, at) => first + start + at);
  const title = `a scripted submit saves what the browser's own post does, in random markup from seed ${seeds[0]} @js`;

  test(title, { tag: start ? '@repeat' : [] }, async ({ form, network, page, server }) => {
    const release = await network.openUnhydrated(`/random?seeds=${seeds}`);
    await page.evaluate(fillInAndSubmit);
    const native = await server.saves();
    expect(native.map(({ seed }) => seed)).toEqual(seeds);

    release();
    await form.open('/random', { seeds, scripted: '' });
    await page.evaluate(fillInAndSubmit);
    await expect(page.locator('[data-submitting]')).toHaveCount(0);
    await expect.poll(async () => (await server.saves()).length).toBe(2 * seeds.length);
    const scripted = (await server.saves()).slice(seeds.length);

    const differences = native.flatMap(({ seed, data }) => {
      const other = scripted.find((save) => save.seed === seed).data;
      return caseOf(seed).controls.flatMap((control) => {
        const [byBrowser, byScript] = [data, other].map((saved) =>
          JSON.stringify(control.path.split('.').reduce((value, key) => value?.[key], saved))
        );
        return byBrowser === byScript ? [] : [JSON.stringify({ seed, ...control, byBrowser, byScript })];
      });
    });
    expect(differences).toEqual([]);
  });
}
