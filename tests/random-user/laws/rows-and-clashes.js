import { fieldOf, isWithin, labelOf, placeAt, placeOf, wordsOf } from '../facts.js';
import { isClash, unitOf } from '../history.js';

export function* wordsStayInTheirPlace(history) {
  for (const { at, values, where } of history.sightings()) {
    const stray = wordsOf(values).find(({ word, place }) => placeOf(word) !== place);
    if (stray) yield [at, `The ${where} has ${stray.word} in ${stray.place}.`];
  }
}

export function* rowsKeepTheirIds({ writes }) {
  for (const { at, before, after } of writes) {
    for (const line of after.lines) {
      const owner = before.lines.find(({ id }) => id === line.id);
      if (owner && labelOf(owner) !== labelOf(line)) {
        yield [at, `Row ${labelOf(line)} was stored under the id of row ${labelOf(owner)}.`];
      }
    }
  }
}

/** Whether the form shows a clash about this place: on it, on its list, or on its union's tag. */
function showsClash(form, record, place) {
  if (form?.record !== record) return false;
  return Object.entries(form.errors).some(([name, message]) => {
    const shown = fieldOf(name) === 'lines' ? placeAt(form.values, name) : fieldOf(name);
    return isClash(message) && (!name || isWithin(place, shown));
  });
}

/** Whether, between two writes, the user saw a clash and then submitted, or edited that very field or row again. */
function wasDecided(history, origin, { by, record, request }, place) {
  const moments = history.between(by, origin.at, request.leftAt);
  const seen = moments.find(({ after }) => showsClash(after.form, record, place));
  const decides = ({ submits, edit }) =>
    submits || (history.options.autosave && edit && isWithin(edit.place, unitOf(place)));
  return Boolean(seen) && moments.some((moment) => moment.at > seen.at && decides(moment));
}

export function* onlyTheUserOverrules(history) {
  if (!history.options.merge) return;
  for (const { write, fact, origin } of history.losses()) {
    if (!origin || origin.by === write.by || history.wasUndone(fact, write.by, 0, write.at)) continue;
    if (wasDecided(history, origin, write, placeOf(fact))) continue;
    yield [
      write.at,
      `A save overwrote somebody else's ${fact}, and the user had not seen a clash and decided it.`
    ];
  }
}
