import { render } from '@testing-library/svelte';
import { flushSync } from 'svelte';
import { loadForm } from 'sveltekit-live-form/testing';
import { afterEach, describe, expect, test } from 'vitest';
import Drafted from './forms/Drafted.svelte';
import Team from './forms/Team.svelte';
import { serveTeam } from './forms/team.js';

afterEach(() => localStorage.clear());

const ways = [undefined, 'merge'].flatMap((conflicts) =>
  ['page', 'form', false].map((reload) => ({ conflicts, reload }))
);

async function open(served, load) {
  let live;
  const view = render(Team, { form: await loadForm(served, load), use: (given) => (live = given) });
  return { live, view, members: live.fieldArray('members') };
}

const stored = ({ record }) => record.members.map(({ id, email }) => `${id} ${email.split('@')[0]}`);

describe.each(ways)('with %o', (options) => {
  test('rows that change during a save are stored once by the next', async () => {
    const { served, db } = serveTeam(options);
    let meanwhile;
    async function network(send, url) {
      const response = await send();
      if (url.includes('submit')) meanwhile?.();
      return response;
    }
    const { live, members } = await open(served, { network });
    members.remove(0);
    members.prepend({ email: 'three@example.com' });
    meanwhile = () => {
      meanwhile = undefined;
      live.field('members.0.email').set('third@example.com');
      members.append({ email: 'four@example.com' });
    };
    await live.submit();
    await live.submit();
    await live.submit();
    expect([stored(db), live.outcome, live.changed]).toEqual([
      ['3 third', '2 two', '4 four'],
      'saved',
      false
    ]);
  });

  test('a draft from after a save meets the rows that were stored since', async () => {
    const { served, db } = serveTeam(options);
    const first = await open(served);
    const draft = render(Drafted, { live: first.live });
    first.members.append({ email: 'three@example.com' });
    await first.live.submit();
    first.live.field('members.2.email').set('third@example.com');
    first.members.remove(0);
    flushSync();
    draft.unmount();
    first.view.unmount();
    db.record.members.push({ id: 9, email: 'nine@example.com' });

    const { live } = await open(served);
    render(Drafted, { live });
    await live.submit();
    expect(stored(db)).toEqual(['2 two', '3 third', '9 nine']);
  });
});
