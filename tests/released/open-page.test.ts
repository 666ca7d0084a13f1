// A page that is left open across an upgrade runs the released client against today's server and load data.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { render, screen, waitFor } from '@testing-library/svelte';
import userEvent from '@testing-library/user-event';
import { loadForm } from 'sveltekit-live-form/testing';
import { describe, expect, test } from 'vitest';
import { root } from '../../scripts/run.js';
import { unpackRelease } from './unpack.js';

const release = join(root, 'tests/released/build');
const importReleased = (file) => import(/* @vite-ignore */ join(release, 'tests/client', file));

/** Points the release's pages at its own client. Their `/server` and `/testing` stay today's. */
function useReleasedClient() {
  const client = JSON.stringify(join(release, 'src/lib/index.ts'));
  const files = readdirSync(join(release, 'tests'), { recursive: true });
  for (const file of files.filter((name) => name.endsWith('.svelte'))) {
    const path = join(release, 'tests', file);
    writeFileSync(path, readFileSync(path, 'utf8').replaceAll(`'sveltekit-live-form'`, client));
  }
}

unpackRelease(release);
useReleasedClient();

describe('the released client passes its own tests against today’s server', async () => {
  await importReleased('live-form.test.ts');
  await importReleased('same-outcome.test.ts');
});

const { default: Team } = await importReleased('forms/Team.svelte');
const { serveTeam } = await importReleased('forms/team.ts');

test.each([{ conflicts: 'merge' }, { reload: 'form' }, { reload: false }, { replay: () => undefined }])(
  'the released client checks and saves twice once its form is served with %o',
  async (options) => {
    const { served, db } = serveTeam(options);
    const user = userEvent.setup();
    let live;
    render(Team, {
      form: await loadForm(served),
      options: { debounceInMilliseconds: 0 },
      use: (given) => (live = given)
    });
    const press = (name) => user.click(screen.getByRole('button', { name }));

    await press('Remove 1');
    await press('Add');
    await user.type(screen.getByLabelText('Email 2'), 'cy@');
    await screen.findByText('must be a valid email address');
    await user.type(screen.getByLabelText('Email 2'), 'example.com');
    for (const saved of [1, 2]) {
      await press('Save');
      await waitFor(() => expect([live.result, live.submitting]).toEqual([{ saved }, false]));
    }
    expect(db.record.members).toEqual([
      { id: 2, email: 'two@example.com' },
      { id: 3, email: 'cy@example.com' }
    ]);
  }
);
