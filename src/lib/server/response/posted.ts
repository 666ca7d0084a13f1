import { messagesOf, type Checked } from '../../model/check/check.js';
import type { Problem } from '../../model/check/findings.js';
import type { Place } from '../../model/form/place.js';
import { counterpart, PlaceSet } from '../../model/form/place-set.js';
import type { Root } from '../../model/form/root.js';
import { builtIn, renderMessage } from '../../model/messages.js';
import { Typed } from '../../model/nodes/node.js';
import { isWithheld } from '../../model/nodes/withheld.js';
import type { Posted } from '../../wire/form.js';
import { splitPath } from '../../wire/path.js';
import type { Errors, Reply, Returned } from '../../wire/reply.js';
import { encodeEdited } from '../encode/edited-rows.js';
import { encodePlace } from '../encode/encode.js';
import { withoutSharedOneOffs } from '../input/one-offs.js';
import { encodeBase } from '../merge/base.js';
import { inOneMessage } from '../merge/clash.js';
import type { Post } from '../request/post.js';
import type { RequestSettings } from '../settings.js';
import type { Update } from '../update/update.js';
import { castValues } from './reply.js';

/** What became of a post that did not save. */
export interface UnsavedPost {
  post: Post;
  update: Update;
  problems: Checked['problems'];
  /** What `reject` said. */
  rejected?: Errors;
  /** Whether a submit or one of the `buttons` was refused. */
  failed: boolean;
  asksToDecide?: boolean;
  /** What one of the `buttons` returned. */
  pressed?: Returned;
}

/** What a native post leaves for the `load` that follows it. */
export interface Handover {
  posted: Posted;
  /** The user's form, which becomes the `values` of `posted` once it is known what is loaded beneath them. */
  page?: Root;
}

/** The form as a native post left it, for `load` to give to the page that the browser gets in answer. */
export function postedForm(outcome: UnsavedPost, { locale, translate }: RequestSettings): Handover {
  const { post, update, problems, failed, pressed } = outcome;
  const words = (found: Problem[]): Errors => messagesOf(found, locale, translate, update.pathOf);
  const page = withoutSharedOneOffs(update.page, update.oneOffs);
  const computed = page.computedPlaces().filter(({ shape }) => !isWithheld(shape));

  const errors = words(problems);
  if (!failed) quieten(errors, post, update);
  const rejected = failed || pressed ? { ...outcome.rejected } : stillRejected(post, update);
  const files = page.scalarsWhere((node) => node instanceof File);
  if (files.length)
    askAgain(files, renderMessage(builtIn.chooseAgain, locale, translate), { errors, rejected });
  // A password that has just passed a test looks settled, and the next save would go without it.
  for (const { path } of pressed ? typedSecrets(post, page) : [])
    rejected[path] = [renderMessage(builtIn.enterAgain, locale, translate)];

  const reply: Reply = { v: post.version, errors };
  if (pressed) reply.pressed = pressed;
  if (Object.keys(rejected).length) reply.rejected = rejected;
  const typed = page.scalarsWhere((node) => node instanceof Typed);
  if (typed.length) reply.values = castValues(typed);
  if (computed.length)
    reply.patch = Object.fromEntries(computed.map((at) => [at.path, encodePlace(page, at)]));
  if (update.clashes.length) reply.clashes = inOneMessage(words(update.clashes));
  // What an earlier save asked still stands after any other button.
  const tokens = outcome.asksToDecide ? update.clashTokens : post.state?.overrule;
  if (update.merging && tokens?.length) reply.clashTokens = tokens;

  const said = Object.keys({ ...errors, ...rejected, ...reply.clashes });
  const posted: Posted = {
    dirty: update.dirty.placesIn(page).map((place) => place.path),
    reply,
    failed,
    unplaced: failed ? unplacedPaths(said, post, update) : []
  };
  if (update.stages.focus) posted.focus = update.stages.focus;
  if (update.stages.newKey) posted.newKey = update.stages.newKey;
  if (update.merging) posted.base = encodeBase(update.merging.base);
  if (update.borrowed.size) posted.borrowed = Object.fromEntries(update.borrowed);
  return { posted, page };
}

/** What a page that is loaded with `stored` gets of a native post. */
export function postedOver(stored: Root, { posted, page }: Handover): Posted {
  if (!page) return posted;
  // Version 1 has every row, and a page that merges starts from its base and not from what is stored.
  const isWhole = posted.reply.v === 1 || posted.base !== undefined;
  return { values: isWhole ? encodePlace(page) : encodeEdited(page, stored), ...posted };
}

function typedSecrets({ controls }: Post, page: Root): Place[] {
  const names = new Set(
    controls.flatMap(([name, value]) => (value && typeof value === 'string' ? name : []))
  );
  return [...names].flatMap((name) => page.at(name) ?? []).filter(({ shape }) => shape.sensitive);
}

/** No page can be given a file, so each that was posted has to be chosen again. */
function askAgain(
  files: Place[],
  again: string,
  { errors, rejected }: Record<'errors' | 'rejected', Errors>
): void {
  const said = new Map<string, Set<string>>();
  for (const file of files) {
    const own = Object.hasOwn(errors, file.path) ? errors[file.path] : [];
    // Files in a list do not come back as rows, so the list speaks for them.
    const isRow = typeof file.key === 'number';
    if (!isRow && own.length) continue;
    if (isRow) delete errors[file.path];
    const { path } = isRow ? file.parent! : file;
    if (!said.has(path)) said.set(path, new Set());
    for (const message of own) said.get(path)!.add(message);
  }
  for (const [path, messages] of said) {
    rejected[path] = [
      ...new Set([...messages, ...(Object.hasOwn(rejected, path) ? rejected[path] : []), again])
    ];
  }
}

/** A row button shows no error that was not showing. A check also shows those of dirty fields. */
function quieten(errors: Errors, { state, command }: Post, update: Update): void {
  const flagged = new Set(state?.page?.flagged.map((path) => placeNow(path, update)?.path));
  for (const path of Object.keys(errors)) {
    if (flagged.has(path)) continue;
    const place = update.page.at(path);
    if (command || !place || !update.dirty.has(place)) errors[path] = [];
  }
}

/** The errors from an earlier `reject` whose fields have not changed since, at the paths that they have now. */
function stillRejected({ state }: Post, update: Update): Errors {
  const changed = PlaceSet.of(update.changes);
  return Object.fromEntries(
    Object.entries(state?.page?.rejected ?? {}).flatMap(([path, messages]) => {
      const place = placeNow(path, update);
      return place && !changed.has(place) ? [[place.path, messages]] : [];
    })
  );
}

/** The field that had this path on the page that was posted. */
function placeNow(path: string, { stages, page }: Update): Place | undefined {
  const place = stages.sent.at(path);
  return place && counterpart(page, place);
}

function unplacedPaths(paths: string[], { state, names }: Post, { page }: Update): string[] {
  const slots = new Set(state?.page?.slots);
  const hasControl = (path: string): boolean => names?.find(splitPath(path))?.hasControl ?? false;
  return paths.filter((path) => {
    if (slots.has(path) || hasControl(path)) return false;
    const place = page.at(path);
    if (!place?.parent || (typeof place.key === 'number' && hasControl(place.parent.path))) return false;
    // Without hidden state, a choice that posted nothing was most likely rendered and left open.
    const { shape } = place;
    const isChoice =
      shape.type === 'list' || (shape.type === 'scalar' && ['boolean', 'choice'].includes(shape.kind));
    return Boolean(state) || shape.private || !isChoice;
  });
}
