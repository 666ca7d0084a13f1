import { enforce, Refusal, type Limits } from '../../model/limits.js';
import { builtIn } from '../../model/messages.js';
import { hasWrittenKey, splitPath } from '../../wire/path.js';
import type { Version } from '../../wire/reply.js';
import type { PageFacts, Snapshot, State } from '../../wire/request.js';

type Unchecked<T> = { [K in keyof T]?: unknown };

const damaged = (): Refusal => new Refusal(builtIn.damagedState);

/** An app stores an id, so it is short, and has nothing that a database or a log could choke on. */
const ID = /^[!-~]{1,64}$/;

/** Reads the state that a request carries. Its trees are checked later, as they are cast. */
export function readState(text: unknown, limits: Limits): State {
  const posted = record<State>(parseState(text));
  const { v } = posted;
  if (v !== 1 && v !== 2 && v !== 3) throw new Refusal(builtIn.unknownVersion);
  const { values, dirty } = readSnapshot(posted, limits);
  const state: State = {
    v,
    values,
    dirty,
    before: posted.before === undefined ? undefined : readSnapshot(record(posted.before), limits),
    ask: paths(posted.ask, limits),
    page: posted.page === undefined ? undefined : readPage(record(posted.page), v, limits)
  };
  if (v === 1) return state;

  if (posted.id !== undefined) state.id = readId(posted.id);
  if (posted.base !== undefined) state.base = record(posted.base);
  if (posted.overrule !== undefined) state.overrule = onePerPath(posted.overrule, limits);
  if (posted.edited !== undefined) state.edited = paths(posted.edited, limits);
  if (posted.run !== undefined) state.run = paths(posted.run, limits);
  if (posted.refresh === true) state.refresh = true;
  else if (posted.refresh !== undefined) throw damaged();
  return state;
}

function readId(id: unknown): string {
  if (typeof id !== 'string' || !ID.test(id)) throw damaged();
  return id;
}

function parseState(text: unknown): unknown {
  try {
    return typeof text === 'string' ? JSON.parse(text) : undefined;
  } catch {
    throw damaged();
  }
}

function readSnapshot({ values, dirty }: Unchecked<Snapshot>, limits: Limits): Snapshot {
  return { values: values === undefined ? undefined : record(values), dirty: paths(dirty, limits) };
}

function readPage(page: Unchecked<PageFacts>, version: Version, limits: Limits): PageFacts {
  const rejected = record<PageFacts['rejected']>(page.rejected ?? {});
  paths(Object.keys(rejected), limits);
  Object.values(rejected).forEach(texts);
  return {
    boxes: paths(page.boxes, limits),
    exact: paths(page.exact, limits),
    slots: paths(page.slots, limits),
    flagged: paths(page.flagged, limits),
    rejected: rejected as PageFacts['rejected'],
    controls: version === 1 || page.controls === undefined ? undefined : paths(page.controls, limits)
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

/** Texts of which there are no more than a form can have paths. */
function onePerPath(value: unknown, limits: Limits): string[] {
  const list = texts(value);
  // Rows have paths too, beside their fields.
  enforce(limits, 'fields', list.length - limits.rows - 1);
  return list;
}

function paths(value: unknown, limits: Limits): string[] {
  const list = onePerPath(value ?? [], limits);
  // A shorter path cannot have too many steps.
  for (const path of list) if (path.length >= limits.depth) stepsOf(path, limits);
  return list;
}

/** The steps of a posted path, unless there are too many. */
export function stepsOf(path: string, limits: Limits): string[] {
  // Quicker than `split` for the short names of which a native post has thousands, and it stops at the limit.
  const steps: string[] = [];
  if (hasWrittenKey(path)) {
    // A key takes two dots.
    const known = splitPath(path.split('.', 2 * limits.depth + 2).join('.'));
    enforce(limits, 'depth', known.length);
    return known;
  }
  let start = 0;
  for (let dot = path.indexOf('.'); dot >= 0 && steps.length < limits.depth; dot = path.indexOf('.', start)) {
    steps.push(path.slice(start, dot));
    start = dot + 1;
  }
  enforce(limits, 'depth', steps.push(path.slice(start)));
  return steps;
}
