import { isActionFailure, isRedirect } from '@sveltejs/kit';
import type { Problem } from '../../model/check/findings.js';
import type { Place } from '../../model/form/place.js';
import { Root } from '../../model/form/root.js';
import type { Returned, Saved } from '../../wire/reply.js';
import { outlineOf } from '../encode/outline.js';
import { visibleChanges } from '../input/stages.js';
import { extraOf } from '../request/field-names.js';
import type { Received } from './received.js';
import { Rejection } from './rejection.js';
import type { ValidForm } from './submission.js';

/** A form that has passed the schema and every rule, with the schema's output. */
interface Valid {
  root: Root;
  data: unknown;
}

/** What a function that may `reject` has said. */
interface Said {
  returned?: Returned;
  rejected?: Problem[];
}

export function callSubmit(request: Received, valid: Valid, id: string): Promise<Said> {
  const submit = (): unknown => request.service.submit?.(Object.assign(validFormOf(request, valid), { id }));
  return saidBy(request, 'submit', valid.root, submit);
}

export function callButton(request: Received, valid: Valid): Promise<Said> {
  const name = request.post.button!;
  const press = (): unknown => request.service.buttons![name](validFormOf(request, valid));
  return saidBy(request, `buttons.${name}`, valid.root, press);
}

function validFormOf(request: Received, { root, data }: Valid): ValidForm<unknown, unknown, unknown> {
  const { event, key, stored, post } = request;
  let extra: FormData | undefined;
  return {
    data,
    event,
    key,
    context: stored.surroundings.context,
    reject: (errors: unknown) => new Rejection(errors),
    get changed() {
      return visibleChanges(stored.revealed, root.revealed).map((place) => place.path);
    },
    get extra() {
      return (extra ??= extraOf(post, outlineOf(stored.surroundings)));
    }
  };
}

async function saidBy(request: Received, name: string, root: Root, callback: () => unknown): Promise<Said> {
  try {
    const returned = await returnedBy(request, name, callback);
    return returned.result instanceof Rejection
      ? { rejected: returned.result.problemsIn(root.revealed) }
      : { returned };
  } catch (error) {
    // Throwing is the way out of a transaction.
    if (error instanceof Rejection) return { rejected: error.problemsIn(root.revealed) };
    throw error;
  }
}

/** The answer that an earlier submit with this id got, if the app knows of one. */
export async function callReplay(request: Received, id: string): Promise<Saved | undefined> {
  const { service, event, key, stored } = request;
  if (!service.replay) return undefined;
  const { context } = stored.surroundings;
  const saved = await returnedBy(request, 'replay', () => service.replay!({ id, event, key, context }));
  // A lookup that finds nothing may give any of these. Taking one for a result would lose the save.
  const isUnknown = saved.result === undefined || saved.result === null || saved.result === false;
  return isUnknown && saved.location === undefined ? undefined : saved;
}

export function callSaveDraft(request: Received, root: Root): Promise<Saved> {
  const { service, event, key } = request;
  // A form of its own has a draft of its own, which can be changed.
  const copy = new Root(root.surroundings, root.node).revealed;
  dropSensitive(copy, copy.draft);
  const unfinished = { draft: copy.draft as never, event, key, context: root.surroundings.context };
  return returnedBy(request, 'saveDraft', () => service.saveDraft!(unfinished));
}

function dropSensitive(place: Place, draft: unknown): void {
  const values = draft as Record<string | number, unknown>;
  for (const child of place.children()) {
    if (child.shape.type === 'scalar' && child.shape.redact)
      values[child.key] = child.shape.redact(values[child.key]);
    else if (!child.shape.sensitive) dropSensitive(child, values[child.key]);
    else if (typeof child.key === 'number') values.length = 0;
    else delete values[child.key];
  }
}

async function returnedBy({ post }: Received, name: string, callback: () => unknown): Promise<Returned> {
  try {
    const result = await callback();
    if (!isActionFailure(result)) return { result };
  } catch (error) {
    // The page must tell this redirect, which follows a save, from a guard's, which does not.
    if (isRedirect(error) && !post.native) return { location: error.location };
    throw error;
  }
  const cure =
    name === 'replay' || name === 'saveDraft' ? 'Throw error() instead.' : 'Return reject() instead.';
  throw new TypeError(`${name} returned fail(). ${cure}`);
}
