import { fieldOf, holds, isWord, placeOf } from '../facts.js';
import { isClash } from '../history.js';

const showsTrouble = (form) => Boolean(form.failure) || Object.keys(form.errors).length > 0;

/** When a save of this fact was asked for. Under autosave, to make it is to ask. */
function askedAt(history, edit, fact) {
  if (history.options.autosave) return edit.at;
  return history
    .between(edit.visit, edit.at)
    .find(({ submits, before: { form } }) => submits && form.life === edit.life && holds(form.values, fact))
    ?.at;
}

function wasTold(history, { visit, life, tab }, from) {
  const { options, saves, lastViews } = history;
  const moments = history.between(visit, from);
  const form = lastViews[tab].form?.life === life ? lastViews[tab].form : undefined;
  if (form && Object.keys(form.errors).length) return true;

  const isKept = form && !moments.some(({ resets }) => resets);
  const isOnlineSince = (at) => moments.some((moment) => moment.at > at && moment.step === 'online');
  const tells = {
    asked: ({ stays }) => !stays,
    // A failed autosave is owed again once the browser is online.
    failed: ({ at }) =>
      !(options.autosave && isKept && isOnlineSince(at) && !wasSubmitted(history, visit, at)),
    // The refusal of an earlier save is no answer to this one, unless it is a clash for the user to decide first.
    refused: ({ at, errors }) =>
      saves.some((save) => save.visit === visit && save.leftAt >= from && save.leftAt <= at) ||
      Object.values(errors).flat().some(isClash)
  };
  return history.told.some((news) => news.visit === visit && news.at >= from && tells[news.type]?.(news));
}

/** Whether the save that failed at `at` may have been the user's own submit, which is never sent again unasked. */
function wasSubmitted(history, visit, at) {
  const moments = history.between(visit, 0, at - 1);
  const since = moments.findLast(({ after }) => after.isQuiet && !after.form?.failure)?.at ?? 0;
  return moments.some((moment) => moment.at >= since && moment.submits);
}

/** With `replay` alone, the submit after a lost reply is answered for the first try, and later edits stay unsaved. */
function isLeftForLater(history, { visit, life }, from) {
  const { merge, autosave, drafts } = history.options;
  const isSameLife = ({ leftAt }) => history.moments[leftAt].before.form?.life === life;
  const hadFirstTry = drafts || history.saves.some((save) => save.droppedAt && isSameLife(save));
  const isRetry = (save) => save.visit === visit && save.leftAt >= from && save.isReplayed;
  return !merge && !autosave && hadFirstTry && history.saves.some(isRetry);
}

export function* askedSavesAreStored(history) {
  for (const edit of history.edits) {
    const { visit, record, tab } = edit;
    const isUnloaded = history.lastViews[tab].visit !== visit;
    for (const fact of edit.made) {
      const from = askedAt(history, edit, fact);
      if (from === undefined || isUnloaded || history.wasStored(fact, from)) continue;
      if (history.wasUndone(fact, visit, edit.at) || wasTold(history, edit, from)) continue;
      // A choice that is put back as it was loaded is no edit, so somebody else's may stand. Order never clashes.
      if (!isWord(fact) && history.hasCompany(visit, record, fieldOf(placeOf(fact)))) continue;
      if (fact.includes('<') && history.options.sorts) continue;
      if (isLeftForLater(history, edit, from)) continue;
      yield [history.end, `A save of ${fact} was asked for. It was not stored, and the user was not told.`];
    }
  }
}

export function* autosaveFailuresStay(history) {
  if (!history.options.autosave) return;
  for (const { at, visit } of history.told.filter(({ type }) => type === 'failed')) {
    const { form } = history.moments[at].after;
    const save = history.saves.find(({ droppedAt }) => droppedAt === at);
    const hasAutosaved = history.edits.some((edit) => edit.life === form?.life && edit.at < save?.leftAt);
    if (!hasAutosaved || !form.failure || form.outcome !== 'failed') continue;
    for (const moment of history.between(visit, at + 1)) {
      const now = moment.after.form;
      const isSentAgain = history.saves.some(
        (next) => next.visit === visit && next !== save && next.leftAt >= at && next.leftAt <= moment.at
      );
      if (now?.life !== form.life || moment.resets || moment.submits || now.submitting || isSentAgain) break;
      if (!now.failure)
        yield [moment.at, 'The message of a failed save went away, with no submit and no reset.'];
    }
  }
}

/** The moments at which a navigation began from a form. SvelteKit asks no guard while another is under way. */
function departures({ options, moments }) {
  if (!options.guard) return [];
  return moments.filter(
    ({ step, before }) => /^(link|back|forward)/.test(step) && before.form && !before.isNavigating
  );
}

export function* guardAsksOfUnsavedText(history) {
  if (history.options.autosave) return;
  for (const { at, before, headsFor, told } of departures(history)) {
    if (headsFor === before.page || told.some(({ type }) => type === 'asked')) continue;
    for (const edit of history.edits.filter((edit) => edit.life === before.form.life && edit.at < at)) {
      const word = edit.made.find(isWord);
      const isSubmitted = history
        .between(edit.visit, edit.at, at)
        .some((each) => each.submits || each.repeats);
      if (word && holds(before.form.values, word) && !isSubmitted && !history.wasStored(word, 0, at)) {
        yield [at, `The guard did not ask about ${word}.`];
      }
    }
  }
}

export function* guardAsksOfNothingElse(history) {
  const { autosave, drafts } = history.options;
  for (const { at, visit, before, headsFor, told } of departures(history)) {
    if (!told.some(({ type }) => type === 'asked')) continue;
    if (headsFor === before.page) yield [at, 'The guard asked about a navigation that keeps the form.'];
    const hadTrouble = history.between(visit, 0, at).some(({ step, after, told }) => {
      const isBad = told.some(({ type }) => type === 'failed' || type === 'refused');
      return isBad || step === 'offline' || (after.form && showsTrouble(after.form));
    });
    if (autosave && !drafts && !hadTrouble) yield [at, 'The guard asked about what an autosave is storing.'];
  }
}

export function* everythingComesToRest(history) {
  const { end, underWay, lastViews, told, requests } = history;
  if (underWay.length) yield [end, 'The requests never end.'];
  if (lastViews.some(({ form }) => form?.submitting)) yield [end, 'The form is still submitting.'];
  for (const { at, type, message } of told) if (type === 'thrown') yield [at, `The page threw: ${message}`];
  for (const { leftAt, kind, reply } of requests) {
    // SvelteKit 3 gives a refusal its status too.
    const isError = reply?.status >= 400 && !reply.text.startsWith('{"type":"failure"');
    if (isError) yield [leftAt, `A ${kind} got ${reply.status}: ${reply.text}`];
  }
}
