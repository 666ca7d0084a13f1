import { enforce, Refusal, type Limits } from '../../model/limits.js';
import { STATE_VERSION, type Page, type Snapshot, type State } from '../../wire/request.js';

type Unchecked<T> = { [K in keyof T]?: unknown };

const damaged = (): Refusal => new Refusal('The hidden state of the form is damaged.');

/** Reads the state that a request carries. Its trees are checked later, as they are cast. */
export function readState(text: unknown, limits: Limits): State {
  const state = record<State>(parse(text));
  if (state.v !== STATE_VERSION) throw new Refusal('The hidden state of the form has an unknown version.');
  return {
    v: STATE_VERSION,
    ...readSnapshot(state, limits),
    before: state.before === undefined ? undefined : readSnapshot(record(state.before), limits),
    ask: paths(state.ask, limits),
    page: state.page === undefined ? undefined : readPage(record(state.page), limits)
  };
}

function parse(text: unknown): unknown {
  try {
    return typeof text === 'string' ? JSON.parse(text) : undefined;
  } catch {
    throw damaged();
  }
}

function readSnapshot({ values, dirty }: Unchecked<Snapshot>, limits: Limits): Snapshot {
  return { values: values === undefined ? undefined : record(values), dirty: paths(dirty, limits) };
}

function readPage(page: Unchecked<Page>, limits: Limits): Page {
  const rejected = record<Page['rejected']>(page.rejected ?? {});
  paths(Object.keys(rejected), limits);
  Object.values(rejected).forEach(texts);
  return {
    boxes: paths(page.boxes, limits),
    exact: paths(page.exact, limits),
    slots: paths(page.slots, limits),
    flagged: paths(page.flagged, limits),
    rejected: rejected as Page['rejected']
  };
}

function record<T>(value: unknown): Unchecked<T> {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) throw damaged();
  return value;
}

function texts(value: unknown): string[] {
  if (!Array.isArray(value) || !value.every((text) => typeof text === 'string')) throw damaged();
  return value;
}

function paths(value: unknown, limits: Limits): string[] {
  const list = texts(value ?? []);
  // Rows have paths too, beside their fields.
  enforce(limits, 'fields', list.length - limits.rows - 1);
  for (const path of list) stepsOf(path, limits);
  return list;
}

/** The steps of a posted path, unless there are too many. */
export function stepsOf(path: string, limits: Limits): string[] {
  const steps = path.split('.', Math.min(limits.depth + 1, path.length + 1));
  enforce(limits, 'depth', steps.length);
  return steps;
}
