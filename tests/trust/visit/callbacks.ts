// The functions that generated sources call. None of them tells one stored secret from another.

import { costly, defineForm } from 'sveltekit-live-form/server';
import { z } from 'zod';
import { literal, mapScalars } from '../model/values.js';

/** What the callbacks have been asked since it was last cleared. */
export const record = { calls: 0, ruled: new Set() };

export function clearRecord() {
  record.calls = 0;
  record.ruled.clear();
}

export const isBanned = (value) => value === 13 || value === 'admin';

/** Each result is valid input again, since the store keeps what `submit` got. */
const ALTERED = new Map(Object.entries({ ab: 'abba', abc: 'abcd', ann: 'anna', red: 'blue' })).set(1, 2);

const counted =
  (callback) =>
  (...given) => (record.calls++, callback(...given));

const rule = (id) =>
  counted((value, { submitting }) => {
    if (submitting) record.ruled.add(id).add(`${id} ${literal(value)}`);
    return isBanned(value) ? 'is banned' : undefined;
  });

const readsWell = counted(async (file) => (await file.text()) === 'good');

const callbacks = {
  rule,
  ruleLater:
    (id) =>
    async (...given) =>
      rule(id)(...given),
  passes: counted(() => true),
  passesLater: counted(async () => true),
  lower: counted((value) =>
    mapScalars(value, (text) => (text === 'Admin' || text === 'Bob' ? text.toLowerCase() : text))
  ),
  alter: counted((value) => ALTERED.get(value) ?? value),
  readsWell,
  readsWellOrCatches: (file) => readsWell(file).catch(() => false),
  once(make) {
    let made;
    return () => (made ??= make());
  },
  recursive(make) {
    const schema = make(z.lazy(() => schema));
    return schema;
  },
  watches: counted((before, after) => void [before.values, after.values]),
  repeats: counted((_, after) => ({ ...after.values })),
  logs: counted((before, after, changed) => ({
    log: `${changed} / ${changed.filter((path) => after.isDirty(path))}.`
  }))
};

function run(source, library) {
  const scope = { z, ...library, ...callbacks };
  return new Function(...Object.keys(scope), `return ${source}`)(...Object.values(scope));
}

/** Cases of one form follow each other. */
function keepingLast(make) {
  let last;
  return (source) => (last?.source === source ? last : (last = { source, made: make(source) })).made;
}

export const definitionFrom = keepingLast((source) => run(source, { defineForm, costly }));

/** The same schema, which the library has never seen. */
export const schemaFrom = keepingLast(
  (source) => run(source, { defineForm: (schema) => ({ schema }), costly() {} }).schema
);
