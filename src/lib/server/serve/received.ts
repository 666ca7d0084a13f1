import { Refusal } from '../../model/limits.js';
import { builtIn } from '../../model/messages.js';
import { outlineOf } from '../encode/outline.js';
import { discardRefused } from '../request/body.js';
import { withFieldNamesOnly } from '../request/field-names.js';
import { readPost, type Post } from '../request/post.js';
import { applyPost, type Update } from '../update/update.js';
import type { OpenForm } from './service.js';

export type Action = 'validate' | 'submit';

/** What a request is for. A row button counts as a check. */
export type Purpose = 'check' | 'costly' | 'refresh' | 'button' | 'draft' | 'submit';

/** Whether a request has the whole form with its files, for one of the app's functions. */
export const bringsAll = (purpose: Purpose): boolean =>
  purpose === 'submit' || purpose === 'draft' || purpose === 'button';

/** A form, and what was posted to it. */
export interface Received extends OpenForm {
  post: Post;
  purpose: Purpose;
}

export async function receive(form: OpenForm, action: Action): Promise<Received> {
  const { service, event, key, stored, settings } = form;
  try {
    let post = await readPost(event.request, settings.limits, stored.surroundings.description.hasFiles);
    if (!post.native && post.names)
      post = withFieldNamesOnly(post, outlineOf(stored.surroundings), settings.limits);
    return { service, event, key, stored, settings, post, purpose: purposeOf(post, action) };
  } catch (thrown) {
    await discardRefused(event.request);
    throw thrown;
  }
}

function purposeOf({ state, command, button, draft, native }: Post, action: Action): Purpose {
  if (state?.refresh || state?.run) {
    if (native) throw new Refusal(builtIn.damagedState);
    return state.refresh ? 'refresh' : 'costly';
  }
  if (action === 'validate' || command) return 'check';
  if (button !== undefined) return 'button';
  return draft ? 'draft' : 'submit';
}

/** Casts the post over the stored form. */
export function updateOf({ service, stored, settings, post, purpose }: Received): Update {
  return applyPost(stored, post, {
    limits: settings.limits,
    submitting: bringsAll(purpose),
    merges: service.conflicts === 'merge'
  });
}
