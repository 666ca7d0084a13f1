import { expect, test } from 'vitest';
import Disabled from '../client/forms/Disabled.svelte';
import { serveTeam } from '../client/forms/team.js';
import { visit } from './page.js';

test('without JavaScript, a ticked box that is disabled stays in its group', async () => {
  const { served, db } = serveTeam();
  const { page, send } = await visit(served, Disabled);
  page.querySelector('[value=c]').checked = true;
  await send();
  expect(db.record.tags.toSorted()).toEqual(['b', 'c']);
});
