import type { PostCastOptions } from '../../model/cast/options.js';
import type { Problem } from '../../model/check/findings.js';
import { afterUpdate } from '../../model/form/form-value.js';
import type { Place } from '../../model/form/place.js';
import { counterpart, PlaceSet } from '../../model/form/place-set.js';
import type { Root } from '../../model/form/root.js';
import type { Limits } from '../../model/limits.js';
import type { Snapshot } from '../../wire/request.js';
import type { Tree } from '../../wire/tree.js';
import { readBase, type Base } from '../merge/base.js';
import { problemsOf } from '../merge/clash.js';
import { merge } from '../merge/merge.js';
import type { Others } from '../merge/others.js';
import { RequestPaths } from '../merge/paths.js';
import type { Post } from '../request/post.js';
import { enforceRows, enter, visibleChanges, type Entry } from './entry.js';
import { findLoans, heldValues, type Loan } from './loans.js';
import { asShown } from './unseen.js';

/** What the hooks made of a form. */
interface Hooked {
  /** The user's form. In a merged save or native post it has none of the changes of others. */
  page: Root;
  changes: Place[];
  dirty: PlaceSet;
  /** The places of `page` that hooks set. */
  suggested: Place[];
}

/** What a post did to the form. */
export interface Update extends Hooked {
  entry: Entry;
  loans: Loan[];
  /** What fields held before a loan, by the paths that the page has for them. */
  borrowed: Map<string, Tree>;
  /** The form to check and to save. */
  root: Root;
  /** The places of `root` that hooks set. */
  patched: Place[];
  /** The place of `root` that a request's path means. */
  placeAt: (path: string) => Place | undefined;
  /** How a reply names a place of `root`. */
  pathOf: (place: Place) => string;

  /** Where somebody else changed what the user did, overruled or not. */
  clashes: Problem[];
  clashTokens: string[];
  /** For each token: what the user edits again to decide its clash. */
  clashDeciders: (Place | undefined)[];
  /** Whether a clash has not been overruled, so that nothing may be saved. */
  contested: boolean;
  others?: Others;
  merging?: Merging;
}

/** What the answer to a merged request is measured against. */
export interface Merging {
  base: Base;
  stored: Root;
  paths: RequestPaths;
  /** For a check: the form before the hooks ran. The page must not take the rest of it for a suggestion. */
  unpatched?: Root;
}

export interface PostOptions {
  limits: Limits;
  /** Whether the post is to be saved, and so has the whole form and the bytes of its files. */
  submitting: boolean;
  merges?: boolean;
}

/** Casts a post over the stored form, or merges it with that, presses its row button and runs the hooks. */
export function applyPost(stored: Root, post: Post, { limits, submitting, merges }: PostOptions): Update {
  const { locale, timeZone } = stored.surroundings;
  const options: PostCastOptions = {
    locale,
    timeZone,
    fromPage: { limits, size: post.size },
    announcedFiles: !submitting,
    keepsUnanswered: merges && Boolean(post.state?.base)
  };
  if (!merges || !post.state?.base) {
    const entry = enter(stored, post, options);
    return updateOf(post, entry, runHooks(entry, entry, post));
  }

  const isWhole = submitting || post.native;
  const base = readBase(stored, post.state, { ...options, isWhole });
  const entry = enter(base.root, post, options);
  const { root, hooked, clashes, unpatched } = (isWhole ? mergeWhole : mergeEdits)(stored, base, entry, post);
  if (isWhole) enforceRows(root, stored, limits);

  const paths = post.native
    ? new RequestPaths({ root, request: hooked.page, isWhole })
    : new RequestPaths({ root, request: entry.root, isWhole, sent: post.state, patched: hooked.suggested });
  const overruled = new Set(post.state.overrule);
  return Object.assign(updateOf(post, entry, hooked), {
    root,
    patched: hooked.suggested.flatMap((place) => paths.inMerged(place) ?? []),
    placeAt: (path) => paths.placeAt(path),
    pathOf: (place) => paths.pathOf(place),
    clashes: problemsOf(clashes),
    clashTokens: clashes.map(({ token }) => token),
    clashDeciders: clashes.map(({ decider }) => decider),
    contested: clashes.some(({ token }) => !overruled.has(token)),
    others: { stored, known: entry.root },
    merging: { base, stored, paths, unpatched }
  } satisfies Partial<Update>);
}

/** An update in which the user's form is the one to save. */
function updateOf(post: Post, entry: Entry, { page, changes, dirty, suggested }: Hooked): Update {
  const loans = findLoans(post, entry);
  return {
    page,
    changes,
    dirty,
    suggested,
    entry,
    loans,
    borrowed: heldValues(post.native ? page : entry.root, loans),
    root: page,
    patched: suggested,
    placeAt: (path) => page.at(path),
    pathOf: (place) => place.path,
    clashes: [],
    clashTokens: [],
    clashDeciders: [],
    contested: false
  };
}

type Merged = ReturnType<typeof merge> & { hooked: Hooked; unpatched?: Root };

/** The hooks come first, so that a suggestion clashes like anything else that the user would save. */
function mergeWhole(stored: Root, base: Base, entry: Entry, post: Post): Merged {
  const hooked = runHooks(entry, entry, post);
  return { ...merge({ base, mine: hooked.page, stored, isWhole: true }), hooked };
}

/** A check has only some of the rows, so the hooks have to wait until the merge has filled in the others. */
function mergeEdits(stored: Root, base: Base, entry: Entry, post: Post): Merged {
  const { root, clashes } = merge({ base, mine: entry.root, stored, isWhole: false });
  const before = entry.before && merge({ base, mine: entry.before, stored, isWhole: false }).root;
  const hooked = runHooks({ root, before }, entry, post);
  return { root: hooked.page, clashes, hooked, unpatched: root };
}

/** The hooks get `forms`, which in a merged check have more rows than `entry`, where the changes are found. */
function runHooks(forms: Pick<Entry, 'root' | 'before'>, entry: Entry, { state, native }: Post): Hooked {
  const { root, before } = forms;
  const inRoot = (places: Place[]): Place[] => places.flatMap((place) => counterpart(root, place) ?? []);
  const drawn = inRoot(entry.drawn);
  if (!before || !entry.before) return { page: root, changes: [], dirty: new PlaceSet(), suggested: drawn };

  const found = visibleChanges(entry.before, entry.root);
  const changes = entry.root === root ? found : inRoot(found);
  const dirtyBefore = dirtyIn(entry.before, native ? state : (state?.before ?? state));
  const dirty = native ? dirtyBefore.with(changes) : dirtyIn(entry.root, state);
  if (!root.surroundings.description.hasHooks) return { page: root, changes, dirty, suggested: drawn };

  const { root: page, paths } = afterUpdate(asShown(before, changes), root, changes, dirtyBefore, dirty);
  const patched = [
    ...drawn.flatMap((place) => counterpart(page, place) ?? []),
    ...paths.flatMap((path) => page.at(path) ?? [])
  ];
  return { page, changes, dirty, suggested: patched };
}

function dirtyIn(root: Root, snapshot: Snapshot | undefined): PlaceSet {
  // A recursive form has paths without end beneath an absent object, which would each be remembered.
  const exists = ({ parent }: Place): boolean => !parent || (parent.node !== null && exists(parent));
  // One at a time, since each place holds on to all those above it.
  function* places(paths: string[]): Generator<Place> {
    for (const path of paths) {
      const place = root.at(path);
      if (place && exists(place)) yield place;
    }
  }
  return snapshot?.dirty?.length ? PlaceSet.of(places(snapshot.dirty)) : new PlaceSet();
}
