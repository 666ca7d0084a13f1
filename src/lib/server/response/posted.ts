import { messagesOf, type Checked } from '../../model/check/check.js';
import { withDirty } from '../../model/form/form-value.js';
import { builtIn, renderMessage } from '../../model/messages.js';
import { Typed } from '../../model/form/node.js';
import type { Place } from '../../model/form/place.js';
import type { Posted } from '../../wire/form.js';
import { splitPath } from '../../wire/path.js';
import type { Errors } from '../../wire/reply.js';
import { encodePlace } from './encode.js';
import type { Post } from '../request/post.js';
import { castValues, patchOf } from './reply.js';
import type { RequestSettings } from '../settings.js';
import type { Update } from '../update/update.js';

/** What became of a post that did not save. */
export interface Outcome {
  post: Post;
  update: Update;
  problems: Checked['problems'];
  /** What `reject` said. */
  rejected?: Errors;
  /** Whether it was a submit. */
  failed: boolean;
}

/** The form as a native post left it, for `load` to give to the page that the browser gets in answer. */
export function postedForm(outcome: Outcome, { locale, translate }: RequestSettings): Posted {
  const { post, update, problems, failed } = outcome;
  const { root } = update;
  const fields = root.descendants(true);
  const errors = messagesOf(problems, locale, translate);
  if (!failed) quieten(errors, post, update);

  const rejected = failed ? { ...outcome.rejected } : stillRejected(post, update);
  for (const file of fields.filter((place) => place.node instanceof File)) {
    // Files in a list do not come back as rows, so the list speaks for them.
    const { path } = typeof file.key === 'number' ? file.parent! : file;
    const said = Object.hasOwn(errors, file.path) ? errors[file.path] : [];
    if (path !== file.path) delete errors[file.path];
    const earlier = Object.hasOwn(rejected, path) ? rejected[path] : [];
    const again = renderMessage(builtIn.chooseAgain, locale, translate);
    if (path !== file.path || !said.length) rejected[path] = [...new Set([...said, ...earlier, again])];
  }

  return {
    values: encodePlace(root),
    dirty: [...update.dirty].flatMap((ref) => root.find(ref)?.path ?? []),
    reply: {
      v: 1,
      errors,
      rejected,
      values: castValues(fields.filter((place) => place.node instanceof Typed)),
      patch: patchOf(root, root.computedPlaces())
    },
    failed,
    unplaced: failed ? unplacedPaths([...Object.keys(errors), ...Object.keys(rejected)], post, update) : [],
    focus: update.focus
  };
}

/** A row button shows no error that was not showing. A check also shows those of dirty fields. */
function quieten(errors: Errors, { state, command }: Post, { before, root, dirty }: Update): void {
  const flagged = new Set(state?.page?.flagged.map((path) => before.at(path)?.ref));
  for (const path of Object.keys(errors)) {
    const { ref } = root.at(path)!;
    if (!flagged.has(ref) && (command || !dirty.has(ref))) errors[path] = [];
  }
}

/** The errors from an earlier `reject` whose fields have not changed since, at the paths that they have now. */
function stillRejected({ state }: Post, { before, root, changes }: Update): Errors {
  const changed = withDirty([], changes);
  return Object.fromEntries(
    Object.entries(state?.page?.rejected ?? {}).flatMap(([path, messages]) => {
      const ref = before.at(path)?.ref;
      const place = ref === undefined || changed.has(ref) ? undefined : root.find(ref);
      return place ? [[place.path, messages]] : [];
    })
  );
}

function unplacedPaths(paths: string[], { state, names }: Post, { root }: Update): string[] {
  const slots = new Set(state?.page?.slots);
  const hasControl = (place: Place): boolean => names?.find(splitPath(place.path))?.hasControl ?? false;
  return [...new Set(paths)].filter((path) => {
    const place = root.at(path);
    if (!place?.parent || slots.has(path) || hasControl(place)) return false;
    if (typeof place.key === 'number' && hasControl(place.parent)) return false;
    // Without hidden state, a choice that posted nothing was most likely rendered and left open.
    const { shape } = place;
    const isChoice =
      shape.type === 'list' || (shape.type === 'scalar' && ['boolean', 'choice'].includes(shape.kind));
    return Boolean(state) || shape.private || !isChoice;
  });
}
