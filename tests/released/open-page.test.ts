// A page that is left open across an upgrade runs a released client against today's server and load data.
import { join } from 'node:path';
import { render, screen, waitFor } from '@testing-library/svelte';
import userEvent from '@testing-library/user-event';
import { loadForm } from 'sveltekit-live-form/testing';
import { describe, expect, test } from 'vitest';
import { root } from '../../scripts/run.js';
import { releases, unpackWithOwnClient } from './unpack.js';

describe.each(releases)('the client of %s', async (version) => {
  const release = join(root, 'tests/released/build/open-page', version);
  const importReleased = (file) => import(/* @vite-ignore */ join(release, 'tests/client', file));
  unpackWithOwnClient(version, release);

  // `npm run test:released` runs the rest of them, which take too long for `npm test`.
  describe('passes its own tests against today’s server', () => importReleased('live-form.test.ts'));

  const { default: Team } = await importReleased('forms/Team.svelte');
  const { serveTeam } = await importReleased('forms/team.ts');

  test.each([{ conflicts: 'merge' }, { reload: 'form' }, { reload: false }, { replay: () => undefined }])(
    'checks and saves twice once its form is served with %o',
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
});
