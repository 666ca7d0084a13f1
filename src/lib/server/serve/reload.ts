import { isHttpError, isRedirect } from '@sveltejs/kit';
import { findChanges } from '../../model/form/changes.js';
import type { Root } from '../../model/form/root.js';
import type { Saved, Stored } from '../../wire/reply.js';
import { markOthers } from '../merge/others.js';
import type { Update } from '../update/update.js';
import { keptValues, needsStore } from './kept-values.js';
import { updateOf, type Received } from './received.js';
import { openForm, type OpenForm } from './service.js';
import { CHEAP_RULES, invalidPaths, NO_RULES, storedForPage, type Rules } from './stored.js';

/** A save, and what the form holds after it. */
export interface Reloaded {
  saved: Saved;
  fresh?: Stored;
  /** What the post did, unless it was only replayed. */
  update?: Update;
}

export async function reloadAfterSubmit(request: Received, saved: Saved, update: Update): Promise<Reloaded> {
  if (!readsFresh(request)) return { saved, update };
  return request.service.reload === false
    ? keepValues(request, saved, update)
    : showStored(request, saved, update);
}

export async function reloadAfterReplay(request: Received, saved: Saved): Promise<Reloaded> {
  if (!readsFresh(request)) return { saved };
  const { reload, conflicts } = request.service;
  // The earlier try is in the store already, so a merge would take its rows for somebody else's.
  if (reload !== false || conflicts) return showStored(request, saved);

  const update = updateOf(request);
  const fresh = await unlessBroken(async () =>
    keptForPage(request, update, { now: (await storeFor(request, update)).stored })
  );
  return { saved: { ...withQuiet(request, saved), stays: true }, fresh, update };
}

/** After a draft, and for `reload: false`. */
export async function keepValues(request: Received, saved: Saved, update: Update): Promise<Reloaded> {
  const { service, stored, post, purpose } = request;
  const fresh = await unlessBroken(async () => {
    const now = await storeFor(request, update);
    if (service.conflicts) {
      // A draft that went where `initial` does not look must stay an edit, or the next merge would undo it.
      if (purpose === 'draft' && !findChanges(stored.node, now.stored).length) return undefined;
      if (!post.native) return freshFrom(now, update, NO_RULES);
    }
    return keptForPage(request, update, { before: stored, now: now.stored });
  });
  return { saved: { ...withQuiet(request, saved), stays: true }, fresh, update };
}

async function showStored(request: Received, saved: Saved, update?: Update): Promise<Reloaded> {
  const { service, event, key, post } = request;
  const reloaded: Reloaded = { saved: withQuiet(request, saved), update };
  if (!post.native && (reloaded.saved.quiet || service.conflicts))
    reloaded.fresh = await unlessBroken(async () =>
      freshFrom(
        await openForm(service, event, key, request.stored.surroundings.description),
        update,
        CHEAP_RULES
      )
    );
  return reloaded;
}

/** A script of version 1 always loads the page again. A native post is always answered with a new page. */
function readsFresh({ post }: Received): boolean {
  return post.native || post.version > 1;
}

function withQuiet({ service: { reload = 'page' }, post }: Received, saved: Saved): Saved {
  return reload === 'page' || post.native ? saved : { ...saved, quiet: true };
}

async function freshFrom(now: OpenForm, update: Update | undefined, runs: Rules): Promise<Stored> {
  const fresh = await storedForPage(now, runs);
  markOthers(fresh.values, now.stored, update?.others);
  return fresh;
}

/** The stored form after the save, for values that stay. `initial` runs again only if they depend on it. */
async function storeFor(request: Received, update: Update): Promise<OpenForm> {
  const { service, event, key, stored } = request;
  const isNeeded = service.initial && (service.conflicts || needsStore(update.root, stored));
  return isNeeded ? openForm(service, event, key, request.stored.surroundings.description) : request;
}

async function keptForPage(
  request: Received,
  update: Update,
  store: { before?: Root; now: Root }
): Promise<Stored> {
  const { service, settings, purpose } = request;
  const options = { runs: NO_RULES, concurrency: settings.limits.concurrency };
  return {
    values: keptValues(update, store, { merges: service.conflicts === 'merge' }),
    invalid: purpose === 'draft' ? await invalidPaths(update.root, options) : {}
  };
}

/** The save has happened, so nothing that goes wrong now may make it look like a failure. */
async function unlessBroken(readFresh: () => Promise<Stored | undefined>): Promise<Stored | undefined> {
  try {
    return await readFresh();
  } catch (error) {
    // A guard is expected to object when the save has deleted the record.
    if (!isHttpError(error) && !isRedirect(error)) console.error(error);
    return undefined;
  }
}
