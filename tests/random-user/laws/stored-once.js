import { fieldOf, isWord, wordsOf } from '../facts.js';
import { isClash } from '../history.js';

export function* nothingIsThereTwice(history) {
  for (const { at, values, where } of history.sightings()) {
    const words = wordsOf(values).map(({ word }) => word);
    const twice = words.find((word, index) => words.indexOf(word) !== index);
    if (twice) yield [at, `The ${where} has ${twice} twice.`];
  }
}

export function* savedMeansStored(history) {
  for (const { at, after } of history.moments) {
    if (!after.form || after.form.changed || !after.isQuiet) continue;
    const unsaved = wordsOf(after.form.values).find(({ word }) => !history.wasStored(word, 0, at));
    if (unsaved) yield [at, `The form says that nothing is changed, but ${unsaved.word} was never stored.`];
  }
}

/** Without a draft to carry it on, an entry's id passes to another page only with the same values. */
export function* replayAnswersOnlyItsOwnEntry(history) {
  if (history.options.drafts) return;
  for (const { at, visit, write } of history.told.filter(({ type }) => type === 'saved')) {
    const { by, record, request } = history.writes[write - 1];
    const retry = history.saves.findLast(
      (save) => save.visit === visit && save.isReplayed && save.answeredAt <= at
    );
    if (by === visit || !retry) continue;
    const typed = history.editsIn(visit, record, at).flatMap(({ made }) => made.filter(isWord));
    const swallowed = typed.find((word) => retry.body.includes(word) && !request.body.includes(word));
    if (swallowed) yield [at, `A submit with ${swallowed} was answered for another page's entry.`];
  }
}

export function* retryIsStoredOnce(history) {
  if (!history.options.replay) return;
  for (const first of history.writes.filter(({ request }) => request?.droppedAt)) {
    const second = history.writes.find(
      ({ at, by, record }) => at > first.at && by === first.by && record === first.record
    );
    if (!second) continue;
    const moments = history.between(first.by, first.request.leftAt, second.request.leftAt);
    const life = moments[0].before.form?.life;
    const isUntouched = ({ at, edit, resets, after, told }) =>
      life &&
      after.form?.life === life &&
      !resets &&
      (!edit || at === first.request.leftAt) &&
      !told.some(({ type }) => type === 'saved');
    if (moments.every(isUntouched) && !second.gained.length && !second.lost.length) {
      yield [second.at, 'An entry whose reply was lost was stored again in spite of `replay`.'];
    }
  }
}

export function* nobodyClashesWithThemselves(history) {
  for (const { at, visit, after } of history.moments) {
    for (const [name, message] of Object.entries(after.form?.errors ?? {})) {
      if (!name || !isClash(message) || history.hasCompany(visit, after.form.record, fieldOf(name), at))
        continue;
      yield [at, `Nobody else has touched ${name}, yet it "${message}"`];
    }
  }
}
