import { stringify } from 'devalue';
import { serve } from './form.js';

export { calls } from './form.js';

const times = (size, make) => Array.from({ length: size }, (_, index) => make(index));
const keyed = (size, row, first = 0) => ({
  refs: times(size, (at) => `${first + at}`),
  rows: times(size, row)
});
const inLines = (size, field) => times(size, (at) => `lines.${at}.${field}`);

function withLines({ stored, state }, size) {
  stored.lines ??= times(size, (id) => ({ id, name: 'stored', pin: 'secret' }));
  state.base.lines ??= keyed(size, () => ({ name: 'stored' }));
  state.values.lines ??= keyed(size, () => ({ name: 'stored' }));
}

/** A part that is a list of paths into the rows. */
const paths = (put) => (request, size) => {
  withLines(request, size);
  put(request, inLines(size, 'code'));
};

/** Each makes one part of a request as large as it is told. */
export const parts = {
  text: ({ state }, size) => (state.values.text = 'a\r\n'.repeat(size * 10)),
  'text for a number': ({ state }, size) => (state.values.number = '1 0,'.repeat(size * 10)),
  'text for a date': ({ state }, size) => (state.values.when = '1 May '.repeat(size * 10)),
  'unknown keys': ({ state }, size) => times(size, (at) => (state.values[`key${at}`] = { a: at })),
  'unknown names': ({ controls }, size) => times(size, (at) => controls.push([`name${at}.a`, 'x'])),
  'one name many times': ({ controls }, size) => times(size, (at) => controls.push(['when', `${at}`])),
  'a group': ({ controls }, size) => times(size, (at) => controls.push(['tags', `${at}`])),
  'announced files': ({ state }, size) =>
    (state.values.files = times(size, (at) => ({ name: `${at}.txt`, size: 1, type: '' }))),
  'rejected messages': ({ page }, size) => (page.rejected.files = times(size * 10, (at) => `${at}`)),
  'untouched dates'({ stored, controls }, size) {
    stored.dates = times(size, (at) => new Date(Date.UTC(2027, 0, 1, 9, 30) + at * 60_000));
    const clock = (date) => new Date(+date + 3_600_000).toISOString().slice(0, 16);
    stored.dates.forEach((date, at) => controls.push([`dates.${at}`, clock(date)]));
  },
  'rows in the state': withLines,
  'edited controls'(request, size) {
    withLines(request, size);
    for (const path of inLines(size, 'name')) request.controls.push([path, 'typed']);
  },
  'guesses at secrets'(request, size) {
    withLines(request, size);
    for (const path of inLines(size, 'pin')) request.controls.push([path, 'secret']);
  },
  'shared names'(request, size) {
    withLines(request, size);
    request.page.controls.push('lines.*.code');
    for (const path of inLines(size, 'code')) request.controls.push([path, ''], [path, 'pressed']);
  },
  'keys of a record'({ controls }, size) {
    times(size, (at) => controls.push([`prices.key${at}.line.name`, 'typed']));
  },
  'clashing keys'({ stored, state }, size) {
    const prices = (sum) => Object.fromEntries(times(size, (at) => [`key${at}`, { sum }]));
    [stored.prices, state.base.prices, state.values.prices] = [1, 2, 3].map(prices);
  },
  JSON: ({ state }, size) => (state.values.json = JSON.stringify(times(size, (at) => ({ at })))),
  'changed branches'({ stored, state }, size) {
    stored.payments = times(size, () => ({ by: 'card', holder: 'Ann', sum: 1 }));
    state.values.payments = { rows: times(size, () => ({ by: 'bill' })) };
  },
  'rows that a hook repeats'({ state, controls }, size) {
    state.values.notes = state.before.values.notes = { rows: times(size, (at) => ({ pin: `${at % 7}` })) };
    controls.push(['more', 'on']);
  },
  'dirty paths under long refs'({ state }, size) {
    let topic = { topics: { rows: times(size, () => ({ title: 'a' })) } };
    for (let level = 0; level < 13; level++) topic = { topics: { refs: ['%'.repeat(200)], rows: [topic] } };
    state.values.topic = topic;
    const above = `topic${'.topics.0'.repeat(13)}.topics`;
    times(size, (at) => state.dirty.push(`${above}.${at}.title`, `${above}.${at}.next.title`));
  },
  dirty: paths(({ state }, list) => list.forEach((path) => state.dirty.push(path))),
  ask: paths(({ state }, list) => (state.ask = list)),
  edited: paths(({ state }, list) => (state.edited = list)),
  run: paths((request, list) => (request.run = list)),
  before: paths(({ state }, list) => {
    state.before.values.lines = keyed(list.length, () => ({ name: 'earlier' }));
    state.before.dirty = list;
  }),
  'boxes, exact, slots and flagged': paths(({ page }, list) => {
    page.boxes = page.exact = page.slots = page.flagged = list;
  }),
  'rejected paths': paths(({ page }, list) => list.forEach((path) => (page.rejected[path] = ['no']))),
  controls: ({ page }, size) => times(size, (at) => page.controls.push(`field${at}`)),
  'late boxes': paths(({ controls }, list) => list.forEach((path) => controls.push(['$box', path]))),
  overrule: ({ state }, size) => (state.overrule = times(size, (at) => `token${at}`)),
  'clashing fields'(request, size) {
    withLines(request, size);
    request.state.base.lines = keyed(size, () => ({ name: 'loaded' }));
    request.state.values.lines = keyed(size, () => ({ name: 'mine' }));
  },
  'clashing rows'(request, size) {
    withLines(request, size);
    request.state.base.lines = keyed(size, () => ({ name: 'loaded' }), size / 2);
    request.state.values.lines = keyed(size, (at) => ({ name: `mine ${at}` }), size);
  },
  'moved rows'(request, size) {
    withLines(request, size);
    request.state.values.lines.refs.reverse();
  },
  'rows without a base'(request, size) {
    withLines(request, size);
    request.state.base.lines = { rows: [] };
  },
  'a changed list without keys'({ stored, state }, size) {
    stored.notes = times(size, (at) => ({ text: `stored ${at}` }));
    state.base.notes = { rows: times(size, () => ({ text: 'loaded' })), stamp: 'old' };
    state.values.notes = { rows: times(size, () => ({ text: 'mine' })) };
  }
};

/** The ways to send a request. A part that a way has no use for is sent all the same. */
export const ways = {
  'check, version 1': { action: 'validate', v: 1 },
  'native post, version 1': { action: 'submit', v: 1, native: true },
  check: { action: 'validate' },
  'merging check': { action: 'validate', merges: true },
  'merging submit': { action: 'submit', merges: true },
  'native row button': { action: 'submit', native: true, button: 'move:0:1:lines' },
  'merging native post': { action: 'submit', native: true, merges: true }
};

function bodyOf({ state, page, controls, run }, { action, v = 2, native, merges, button }) {
  const sent = { ...state, v, base: merges ? state.base : undefined };
  if (native) sent.page = page;
  else if (action === 'validate') sent.run = run;
  const entries = [['$state', JSON.stringify(sent)], ...controls, ...(button ? [['$row', button]] : [])];
  return `${new URLSearchParams(entries)}`;
}

/** A function that sends a request with these parts at this size, and gives all that goes back as text. */
export function prepare(names, way, size) {
  const request = {
    stored: {},
    state: { values: {}, base: {}, before: { values: {} }, dirty: [] },
    page: { rejected: {}, controls: [] },
    controls: []
  };
  for (const name of names) parts[name](request, size);

  const served = serve(request.stored);
  const { action, native } = ways[way];
  const url = new URL(`http://localhost/?/${action}`);
  const headers = { 'content-type': 'application/x-www-form-urlencoded' };
  const body = bodyOf(request, ways[way]);
  return async () => {
    const event = {
      url,
      request: new Request(url, { method: 'POST', headers, body }),
      params: {},
      locals: {}
    };
    const result = await served.actions[action](event);
    return stringify([result.data ?? result, native && (await served.load(event))]);
  };
}
