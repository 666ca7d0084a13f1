import { factsOnlyIn, fieldOf, holds, isWithin, placeOf, recordOf } from './facts.js';
import { firstValues } from './store.js';

export const isClash = (message) => message.includes('somebody else');

/** The part of a record that the library keeps or replaces as one: a text, a row with a key, or a whole field. */
export const unitOf = (place) =>
  fieldOf(place) === 'lines' ? place.split('.', 2).join('.') : fieldOf(place);

/** A finished run, and the questions that several laws ask of it. */
export class History {
  constructor({ options, moments, requests, store, views, underWay }, restsAt) {
    Object.assign(this, { options, moments, requests, underWay, restsAt });
    this.lastViews = views;
    this.end = moments.length - 1;
    this.saves = requests.filter(({ kind }) => kind === 'save');
    this.writes = store.writes.map((write) => ({
      ...write,
      gained: factsOnlyIn(write.record, write.after, write.before),
      lost: factsOnlyIn(write.record, write.before, write.after)
    }));
    this.edits = moments
      .filter(({ edit }) => edit)
      .map(({ at, tab, visit, edit, before, after }) => ({
        at,
        tab,
        visit,
        ...edit,
        ...before.form,
        values: after.form.values
      }));
    this.told = moments.flatMap(({ at, visit, told }) => told.map((news) => ({ at, visit, ...news })));
  }

  /** The moments of one visit from `from` to `to`, both included. */
  between(visit, from, to = this.end) {
    return this.moments.slice(from, to + 1).filter((moment) => moment.visit === visit);
  }

  stored(record, at) {
    return (
      this.writes.findLast((write) => write.record === record && write.at <= at)?.after ?? firstValues(record)
    );
  }

  /** Whether the store held a fact at any time from `from` to `to`. */
  wasStored(fact, from, to = this.end) {
    const record = recordOf(fact);
    const later = this.writes.filter((write) => write.record === record && write.at > from && write.at <= to);
    return [this.stored(record, from), ...later.map(({ after }) => after)].some((values) =>
      holds(values, fact)
    );
  }

  /** The edits that may be in a visit's form by `at`. A draft brings those of other visits. */
  editsIn(visit, record, at) {
    const isOwn = (edit) => edit.visit === visit || this.options.drafts;
    return this.edits.filter((edit) => edit.record === record && edit.at <= at && isOwn(edit));
  }

  /** Whether the user, seeing a fact, did away with it. */
  wasUndone(fact, visit, from, to = this.end) {
    const row = (edit) =>
      edit.made[0].endsWith('#gone') && fact.includes('<') && fieldOf(edit.place) === placeOf(fact);
    return this.editsIn(visit, recordOf(fact), to).some(
      (edit) => edit.at >= from && (edit.undone.includes(fact) || row(edit))
    );
  }

  /** Whether the user edited a fact's part of the record on a page that did not have the fact. The edit wins. */
  wasEditedOver(fact, visit, at) {
    const unit = unitOf(placeOf(fact));
    const madeAt = this.edits.find(({ made }) => made.includes(fact))?.at ?? 0;
    return this.editsIn(visit, recordOf(fact), at).some(
      (edit) =>
        (edit.at > madeAt || edit.visit !== visit) && isWithin(edit.place, unit) && !holds(edit.values, fact)
    );
  }

  /** Whether anybody but this visit has changed a field, in the store or by way of a draft. */
  hasCompany(visit, record, field, at = this.end) {
    const changes = ({ before, after }) => JSON.stringify(before[field]) !== JSON.stringify(after[field]);
    return (
      this.writes.some(
        (write) => write.record === record && write.by !== visit && write.at <= at && changes(write)
      ) ||
      this.editsIn(visit, record, at).some((edit) => edit.visit !== visit && fieldOf(edit.place) === field)
    );
  }

  /** Whether anybody but this visit has made or undone this very fact. */
  isContested(fact, visit, at) {
    const concerns = (...lists) => lists.flat().includes(fact);
    return (
      this.writes.some(
        (write) => write.by !== visit && write.at <= at && concerns(write.gained, write.lost)
      ) ||
      this.editsIn(visit, recordOf(fact), at).some(
        (edit) => edit.visit !== visit && concerns(edit.made, edit.undone)
      )
    );
  }

  /** Each fact that a save took out of the store, with the write that had put it there, if one did. */
  *losses() {
    for (const write of this.writes.filter(({ request }) => request)) {
      for (const fact of write.lost) {
        const origin = this.writes.findLast(({ at, gained }) => at < write.at && gained.includes(fact));
        // A new row is no loss.
        if (origin || !fact.endsWith('#gone')) yield { write, fact, origin };
      }
    }
  }

  /** Every set of values that was stored or shown. */
  *sightings() {
    for (const { at, record, after } of this.writes) yield { at, record, values: after, where: 'store' };
    for (const { at, after } of this.moments) if (after.form) yield { at, ...after.form, where: 'page' };
  }
}
