import { fireEvent, render } from '@testing-library/svelte';
import { loadForm } from 'sveltekit-live-form/testing';
import { expect, test } from 'vitest';
import Keys from './forms/Keys.svelte';
import { ALL_TYPED, KEYS, serveKeys, typedFor } from './forms/keys.js';

test.each([{}, { conflicts: 'merge' }])(
  'any key of a record has its own control and errors, with %o',
  async (options) => {
    const { served, db } = serveKeys(options);
    let live;
    const { container } = render(Keys, { form: await loadForm(served), use: (given) => (live = given) });
    const inputs = [...container.querySelectorAll('[data-key]')];
    const enter = (textOf) =>
      Promise.all(
        inputs.map((input) => fireEvent.input(input, { target: { value: textOf(input.dataset.key) } }))
      );

    await enter((key) => (key === KEYS[0] ? 'no' : 'x'));
    await live.submit();
    expect(inputs.map((input) => input.nextSibling.textContent)).toEqual(
      KEYS.map((_, index) => (index ? 'must be at least 2 characters' : 'is refused'))
    );
    await enter(typedFor);
    await live.submit();
    expect(db.record).toEqual(ALL_TYPED);
  }
);
