import { factsOnlyIn, holds, isWord, placeOf } from '../facts.js';
import { firstValues } from '../store.js';

/** The moments through which a form stayed on show and was not reset. */
const steadyMoments = ({ moments }) =>
  moments.filter(
    ({ before, after, resets }) => before?.form && before.form.life === after.form?.life && !resets
  );

export function* editsStayOnThePage(history) {
  for (const { at, visit, before, after, edit } of steadyMoments(history)) {
    const { record, life } = after.form;
    const resetAt = history.between(visit, 0, at).findLast(({ resets }) => resets)?.at ?? 0;
    for (const fact of factsOnlyIn(record, before.form.values, after.form.values)) {
      if (
        edit?.undone.includes(fact) ||
        edit?.made.some((made) => placeOf(made) === placeOf(fact) && !isWord(made))
      )
        continue;
      const made = history.edits.findLast(
        (each) => each.life === life && each.at > resetAt && each.at < at && each.made.includes(fact)
      );
      const isFromTheStart = !fact.endsWith('#gone') && holds(firstValues(record), fact);
      if (!made && !isFromTheStart) continue;
      const isNewer = ({ by, request }) => !made || by !== visit || request.leftAt >= made.at;
      if (history.writes.some((write) => write.at <= at && write.lost.includes(fact) && isNewer(write)))
        continue;
      if (!isWord(fact) && history.isContested(fact, visit, at)) continue;
      yield [at, `The page lost ${fact}, which nobody undid.`];
    }
  }
}

export function* pageShowsItsOwnSaves(history) {
  for (const { at, visit, after } of history.moments.filter(({ after }) => after.form && after.isQuiet)) {
    const { record, values } = after.form;
    const writes = history.writes.filter((write) => write.record === record && write.at <= at);
    for (const write of writes.filter(({ by, request }) => by === visit && request.answeredAt <= at)) {
      for (const fact of write.gained) {
        if (holds(values, fact) || writes.some((later) => later.at > write.at && later.lost.includes(fact)))
          continue;
        if (history.wasUndone(fact, visit, 0, at) || history.wasEditedOver(fact, visit, at)) continue;
        yield [at, `The page is older than its own save of ${fact}.`];
      }
    }
  }
}

/** Whether a save was asked for on a page that could not know of a write yet. Without merge, the last save wins. */
function isUnaware(history, { request, by }, fact, until) {
  const moments = history.between(by, request.leftAt, Math.min(request.answeredAt ?? until, until));
  const asks = ({ submits, repeats, edit }) => submits || repeats || (edit && history.options.autosave);
  return (
    !request.answeredAt ||
    moments.some((each) => asks(each) && each.after.form && !holds(each.after.form.values, fact))
  );
}

export function* savesKeepEarlierSaves(history) {
  for (const { write, fact, origin } of history.losses()) {
    const { at, by } = write;
    if (origin && origin.by !== by) continue;
    if (history.wasUndone(fact, by, 0, at) || (origin && history.wasEditedOver(fact, by, at))) continue;
    if (origin && !history.options.merge && isUnaware(history, origin, fact, at)) continue;
    yield [at, `A save took ${fact} out of the store, which the user never undid.`];
  }
}

export function* focusedTextIsLeftAlone(history) {
  if (!history.options.autosave) return;
  for (const { at, before, after, edit } of steadyMoments(history)) {
    const [was, is] = [before.form, after.form];
    if (edit || was.focus !== 'title' || is.focus !== 'title' || was.values.title === is.values.title)
      continue;
    if (was.values.title.trim() === is.values.title)
      yield [at, 'The title was trimmed while the user was in it.'];
  }
}

export function* draftsComeBack(history) {
  const { options, moments, edits } = history;
  if (!options.drafts || options.autosave) return;
  for (const { at, tab, before, after } of moments) {
    if (!after.form || after.form.life === before?.form?.life) continue;
    const { record, values } = after.form;
    const edit = edits.findLast((edit) => edit.record === record && edit.at < at);
    const word = edit?.tab === tab && edit.made.find(isWord);
    if (!word || holds(values, word) || history.wasStored(word, 0, at)) continue;

    // There is one draft for a record. It is the other tab's if that may have written it since, or has thrown it away.
    const writtenAt = moments.findLast(({ step, at }) => at < edit.at && step.startsWith('wait'))?.at ?? 0;
    const isTakenOver = moments.slice(writtenAt, at).some((each) => {
      const isThere =
        each.tab !== tab && [each.before, each.after].some((view) => view?.form?.record === record);
      return isThere && (each.edit || each.resets || each.before?.form?.life !== each.after.form?.life);
    });
    const isEnded = moments
      .slice(edit.at, at)
      .some((each) => each.tab === tab && (each.resets || each.submits || each.repeats));
    if (!isTakenOver && !isEnded) yield [at, `The draft did not bring ${word} back.`];
  }
}
