import type { PostCastOptions } from '../../model/cast/options.js';
import type { Problem } from '../../model/check/findings.js';
import type { Place } from '../../model/form/place.js';
import type { Root } from '../../model/form/root.js';
import type { Limits } from '../../model/limits.js';
import type { Tree } from '../../wire/tree.js';
import { findOneOffs, heldValues, type OneOff } from '../input/one-offs.js';
import { castPost, enforceRows, type Stages } from '../input/stages.js';
import { readBase, type Base } from '../merge/base.js';
import { clashProblems } from '../merge/clash.js';
import { merge } from '../merge/merge.js';
import type { Others } from '../merge/others.js';
import { RequestPaths } from '../merge/paths.js';
import type { Post } from '../request/post.js';
import { withHooks, type Hooked } from './hooks.js';

/** What a post did to the form. */
export interface Update extends Hooked {
  stages: Stages;
  oneOffs: OneOff[];
  /** What fields held before a one-off value, by the paths that the page has for them. */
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
    const stages = castPost(stored, post, options);
    return plainUpdate(post, stages, withHooks(stages, stages, post));
  }

  const isWhole = submitting || post.native;
  const base = readBase(stored, post.state, { ...options, isWhole });
  const stages = castPost(base.root, post, options);
  const { root, hooked, clashes, unpatched } = (isWhole ? mergeWhole : mergeEdits)(
    stored,
    base,
    stages,
    post
  );
  if (isWhole) enforceRows(root, stored, limits);

  const paths = post.native
    ? new RequestPaths({ root, request: hooked.page, isWhole })
    : new RequestPaths({ root, request: stages.root, isWhole, sent: post.state, patched: hooked.suggested });
  const overruled = new Set(post.state.overrule);
  return Object.assign(plainUpdate(post, stages, hooked), {
    root,
    patched: hooked.suggested.flatMap((place) => paths.inMerged(place) ?? []),
    placeAt: (path) => paths.placeAt(path),
    pathOf: (place) => paths.pathOf(place),
    clashes: clashProblems(clashes),
    clashTokens: clashes.map(({ token }) => token),
    clashDeciders: clashes.map(({ decider }) => decider),
    contested: clashes.some(({ token }) => !overruled.has(token)),
    others: { stored, known: stages.root },
    merging: { base, stored, paths, unpatched }
  } satisfies Partial<Update>);
}

/** An update in which the user's form is the one to save. */
function plainUpdate(post: Post, stages: Stages, { page, changes, dirty, suggested }: Hooked): Update {
  const oneOffs = findOneOffs(post, stages);
  return {
    page,
    changes,
    dirty,
    suggested,
    stages,
    oneOffs,
    borrowed: heldValues(post.native ? page : stages.root, oneOffs),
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
function mergeWhole(stored: Root, base: Base, stages: Stages, post: Post): Merged {
  const hooked = withHooks(stages, stages, post);
  return { ...merge({ base, mine: hooked.page, stored, isWhole: true }), hooked };
}

/** A check has only some of the rows, so the hooks have to wait until the merge has filled in the others. */
function mergeEdits(stored: Root, base: Base, stages: Stages, post: Post): Merged {
  const { root, clashes } = merge({ base, mine: stages.root, stored, isWhole: false });
  const before = stages.before && merge({ base, mine: stages.before, stored, isWhole: false }).root;
  const hooked = withHooks({ root, before }, stages, post);
  return { root: hooked.page, clashes, hooked, unpatched: root };
}
