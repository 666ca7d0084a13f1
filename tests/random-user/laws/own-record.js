import { recordOf, wordsOf } from '../facts.js';

export function* wordsStayInTheirRecord(history) {
  for (const { at, record, values, where } of history.sightings()) {
    const stray = wordsOf(values).find(({ word }) => recordOf(word) !== record);
    if (stray) yield [at, `The ${where} has ${stray.word} in record ${record}.`];
  }
}

export function* navigationsArrive(history) {
  for (const [tab, { address, page }] of history.lastViews.entries()) {
    const { headsFor, step } = history.moments.findLast(
      (moment) => moment.tab === tab && moment.headsFor && !moment.told.some(({ stays }) => stays)
    );
    // A load that was dropped leaves SvelteKit's error page.
    if (address !== headsFor || (page && page !== headsFor)) {
      yield [
        history.end,
        `"${step}" was bound for ${headsFor}, and left ${page} under the address ${address}.`
      ];
    }
  }
}
