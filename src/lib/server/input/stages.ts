import type { CastOptions, PostCastOptions } from '../../model/cast/options.js';
import { cast } from '../../model/cast/tree.js';
import { findChanges } from '../../model/form/changes.js';
import { drawDefaults } from '../../model/form/drawn.js';
import type { Place } from '../../model/form/place.js';
import { replaceAll } from '../../model/form/replace-all.js';
import type { Root } from '../../model/form/root.js';
import { enforce, type Limits } from '../../model/limits.js';
import { countRows, isBlankField, isUntouchedSecret } from '../../model/nodes/node.js';
import type { Tree } from '../../wire/tree.js';
import type { Post } from '../request/post.js';
import { ControlReader } from './controls.js';
import { press, type Pressed } from './row-button.js';
import { treeAt } from './trees.js';

/** The stages by which a post is laid over a form. */
export interface Stages extends Pressed {
  /** With the values of the post's state. */
  sent: Root;
  /** With its controls too. */
  posted: Root;
  /** With its row button pressed too. */
  root: Root;
  /** The form as the page last showed it, where that is known and needed. */
  before?: Root;
  /** The fields of new rows that have got a default which the page could not give them. */
  drawn: Place[];
}

export function castPost(form: Root, post: Post, options: PostCastOptions): Stages {
  const { state, names, command, native } = post;
  const given = castOver(state?.values, form, options);
  // A control that has been cleared posts its empty text. Without a script, rows are added on the server.
  const drawn = native ? [] : drawDefaults(given, (field) => treeAt(state?.values, field), form.surroundings);
  const sent = replaceAll(given, drawn);
  const controls = names && new ControlReader(options, Boolean(state)).read(sent.shape, sent.node, names);
  const posted = castOver(controls, sent, options);
  // State and controls have each been held to the limit, but they may bring different rows.
  if (names) enforceRows(posted, form, options.fromPage.limits);

  const pressed = command ? press(post, posted, options) : { root: posted };
  // A native post's state is what the page showed.
  const before = native ? sent : castBefore(form, post, options);
  return { sent, posted, before, drawn: drawn.map(({ place }) => place), ...pressed };
}

/** A script sends what the page last showed apart from its values, and only if a hook needs it. */
function castBefore(form: Root, { state, names, version }: Post, options: PostCastOptions): Root | undefined {
  const past = state?.before ?? (version > 1 && names ? state : undefined);
  if (!past || !form.surroundings.description.hasHooks) return undefined;
  return castOver(past.values, form, { ...options, announcedFiles: true });
}

export function castOver(tree: Tree, form: Root, options: CastOptions): Root {
  return form.with(cast(form.shape, tree, form.node, options));
}

/** Refuses a form that has grown past the limit of rows. */
export function enforceRows(grown: Root, from: Root, limits: Limits): void {
  const rows = countRows(grown.node);
  if (rows > limits.rows && rows > countRows(from.node)) enforce(limits, 'rows', rows);
}

/** The changes between two versions. The page shows a sensitive field blank, so leaving it blank is none. */
export function visibleChanges(before: Root, after: Root): Place[] {
  return findChanges(before.node, after).filter(
    ({ shape, node }) => !(shape.sensitive && isBlankField(shape, node)) && !isUntouchedSecret(node)
  );
}
