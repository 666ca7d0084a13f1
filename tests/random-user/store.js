import { LISTS } from './facts.js';

export function firstValues(record) {
  const word = (place) => `${record}/${place}#0`;
  return {
    title: word('title'),
    body: word('body'),
    tags: ['a', 'b', 'c'],
    lines: ['g', 'p'].map((row, index) => ({ id: record * 10 + index, name: word(`lines.${row}.name`) })),
    tasks: ['g', 'p'].map((row) => ({ name: word(`tasks.${row}.name`) })),
    pay: { method: 'card', number: word('pay.number') }
  };
}

/** The app's database, with a log of its writes. */
export class Store {
  #records = { 1: firstValues(1), 2: firstValues(2) };
  #lastId = 100;
  writes = [];
  /** How many submits `replay` has answered. */
  replays = 0;

  constructor(options) {
    this.options = options;
  }

  read(record) {
    return structuredClone(this.#records[record]);
  }

  write(record, data, id) {
    const after = structuredClone(data);
    for (const line of after.lines) line.id ??= ++this.#lastId;
    if (this.options.sorts) for (const list of LISTS) after[list].sort((a, b) => (a.name < b.name ? -1 : 1));
    this.writes.push({ record, id, before: this.#records[record], after });
    this.#records[record] = after;
    return { write: this.writes.length };
  }

  replay(id) {
    const write = this.writes.findIndex((write) => write.id === id) + 1;
    if (write) this.replays++;
    return write ? { write } : undefined;
  }
}
