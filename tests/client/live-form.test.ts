import { error, redirect } from '@sveltejs/kit';
import { render, screen, waitFor } from '@testing-library/svelte';
import userEvent from '@testing-library/user-event';
import { loadForm } from 'sveltekit-live-form/testing';
import { describe, expect, test, vi } from 'vitest';
import InState from './forms/InState.svelte';
import Team from './forms/Team.svelte';
import { serveTeam } from './forms/team.js';

async function open({ serve = {}, load = {}, options = undefined } = {}) {
  const { served, db } = serveTeam(serve);
  let live;
  const view = render(Team, { form: await loadForm(served, load), options, use: (given) => (live = given) });
  const quiet = () => waitFor(() => expect(live.validating || live.submitting).toBe(false));
  return { live, db, served, view, quiet, user: userEvent.setup() };
}

const control = (label) => screen.getByLabelText(label);
const press = (user, name) => user.click(screen.getByRole('button', { name }));

describe('a component against its real server', () => {
  test('shows an error for the edited field, wired to its control', async () => {
    const { user, live } = await open();
    expect(live.valid).toBe(true);
    await user.type(control('Email 1'), ' x');
    const error = await screen.findByText('must be a valid email address');
    expect(control('Email 1').getAttribute('aria-describedby')).toBe(error.id);
    expect(control('Email 1').getAttribute('aria-invalid')).toBe('true');
    expect(control('Email 2').hasAttribute('aria-invalid')).toBe(false);
    expect(live.valid).toBe(false);
  });

  test('takes a suggestion until the user edits its field', async () => {
    const { user, live, quiet } = await open();
    await user.type(control('Name'), 'X');
    await quiet();
    expect(control('Slug').value).toBe('corex');
    expect(live.field('slug').dirty).toBe(false);
    await user.type(control('Slug'), '!');
    await user.type(control('Name'), 'Y');
    await quiet();
    expect(control('Slug').value).toBe('corex!');
  });

  test('keeps text as typed, and learns its value from the server', async () => {
    const { user, live, quiet } = await open();
    await user.type(control('Budget'), '1,234.50');
    await quiet();
    expect([live.field('budget').value, live.values.budget]).toEqual(['1,234.50', 1234.5]);
    await user.type(control('Budget'), 'x');
    await quiet();
    expect([live.values.budget, live.field('budget').validValue]).toEqual([null, 1234.5]);
  });

  test('saves rows, keeps their nodes and shows the saved record', async () => {
    const { user, live, db, quiet } = await open();
    await press(user, 'Add');
    const added = control('Email 3');
    expect(document.activeElement).toBe(added);
    await user.type(added, 'three@example.com');
    await press(user, 'Remove 1');
    await user.click(control('Open'));
    await user.click(control('a'));
    await press(user, 'Save');
    await quiet();
    expect(db.saves).toEqual([
      {
        name: 'Core',
        slug: 'core',
        open: false,
        tags: ['a', 'b'],
        size: 2,
        members: [{ id: 2, email: 'two@example.com' }, { email: 'three@example.com' }]
      }
    ]);
    expect(control('Email 2')).toBe(added);
    expect(live.values.members[1].id).toBe(3);
    expect([live.result, live.dirty, live.changed]).toEqual([{ saved: 1 }, false, false]);
  });

  test('updates a computed value and the list’s own error', async () => {
    const { live, quiet } = await open();
    const members = live.fieldArray('members');
    members.append();
    members.append();
    await quiet();
    expect([live.values.size, members.error]).toEqual([4, 'has too many people']);
    expect(live.field('members.3.email').error).toBe(null);
    members.remove(3);
    members.remove(2);
    await quiet();
    expect([live.values.size, members.error, live.changed]).toEqual([2, null, false]);
  });

  test('refuses a large file before it is uploaded, and submits a small one', async () => {
    const { user, db, quiet } = await open();
    await user.upload(control('Logo'), new File(['far too many bytes'], 'big.txt'));
    await screen.findByText('must be at most 10 B');
    await user.upload(control('Logo'), new File(['small'], 'small.txt', { type: 'text/plain' }));
    await press(user, 'Save');
    await quiet();
    expect(db.saves.map(({ logo }) => [logo.name, logo.size])).toEqual([['small.txt', 5]]);
  });

  test('lists a rejection in the summary, which takes focus', async () => {
    const { user, live, quiet } = await open();
    live.field('name').set('Taken');
    await press(user, 'Save');
    await quiet();
    expect(document.activeElement).toBe(screen.getByRole('alert'));
    await user.click(screen.getByRole('link', { name: 'Name is taken' }));
    expect(document.activeElement).toBe(control('Name'));
    await user.keyboard('x');
    expect(screen.queryByRole('alert')).toBe(null);
  });

  test('submits what was set without an event, and starts no check for it', async () => {
    const requests = [];
    const network = (send, url) => (requests.push([url, live.validating]), send());
    const { live, db, quiet } = await open({ load: { network } });
    control('Slug').value = 'autofilled';
    await live.submit();
    await quiet();
    expect([db.saves[0].slug, requests]).toEqual(['autofilled', [['?/submit', false]]]);
  });

  test('gives the same rows and values until the list changes', async () => {
    const { live } = await open();
    const members = live.fieldArray('members');
    const [rows, values] = [members.fields, live.values.members];
    rows[0].field('email').set('other@example.com');
    expect(members.fields).toBe(rows);
    expect(live.values.members).toBe(values);
    members.move(0, 1);
    expect(members.fields.map((row) => rows.indexOf(row))).toEqual([1, 0]);
    expect(live.values.members.map(({ email }) => email)).toEqual(['two@example.com', 'other@example.com']);
  });

  test('validates the paths that it was given at the call', async () => {
    const { live } = await open();
    live.field('budget').set('lots');
    const paths = ['name'];
    const passed = live.validate(paths);
    paths.push('budget');
    expect(await passed).toBe(true);
  });

  test('spreads only attributes', async () => {
    const { live } = await open();
    expect({ ...live.field('name') }).toEqual({ name: 'name', id: 'form-name', value: 'Core' });
    expect({ ...live.field('open') }).toEqual({
      name: 'open',
      id: 'form-open',
      type: 'checkbox',
      checked: true
    });
    expect({ ...live.field('name', { type: 'text' }) }).toMatchObject({ required: true, minlength: 2 });
  });
});

describe('a redirect', () => {
  test('after a save is reported, although the record is gone', async () => {
    const onRedirect = vi.fn();
    let { record } = serveTeam().db;
    const submit = () => {
      record = undefined;
      redirect(303, '/teams');
    };
    const { live } = await open({
      serve: { initial: () => record ?? error(404), submit },
      load: { onRedirect }
    });
    await live.submit();
    expect([onRedirect.mock.calls, live.submitting, live.failure]).toEqual([[['/teams']], false, null]);
  });

  test('from a guard is followed by a submit but not by a check, and the input stays', async () => {
    const onRedirect = vi.fn();
    let isSignedIn = true;
    const context = () => isSignedIn || redirect(303, '/login');
    const { live } = await open({ serve: { context }, load: { onRedirect } });
    isSignedIn = false;
    live.field('name').set('Edited');
    expect(await live.validate()).toBe(false);
    expect([onRedirect.mock.calls, live.failure.message]).toEqual([[], 'You may have to sign in again.']);
    await live.submit();
    expect([onRedirect.mock.calls, live.submitting, live.values.name]).toEqual([
      [['/login']],
      false,
      'Edited'
    ]);
  });
});

test('components work with a form that the page keeps in deep state', async () => {
  const { container } = render(InState, { form: await loadForm(serveTeam().served) });
  await userEvent.type(control('Name'), 'X');
  await screen.findByText(/POST \?\/validate: 200/);
  expect(container.querySelectorAll('input[type=submit]')).toHaveLength(1);
});

test('a request that breaks takes away the errors of what was edited since, and no others', async () => {
  let isDown = false;
  const network = (send) => (isDown ? Promise.reject(new TypeError('offline')) : send());
  const { live } = await open({ load: { network } });
  live.field('name').set('x');
  live.field('budget').set('lots');
  await live.submit();
  isDown = true;
  live.field('name').set('Mended');
  await live.submit();
  expect([live.field('name').error, live.field('budget').error]).toEqual([null, 'must be a number']);
  expect([live.valid, live.failure.status]).toEqual([false, 0]);
});
