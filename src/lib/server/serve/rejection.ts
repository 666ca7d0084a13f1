import type { Problem } from '../../model/check/findings.js';
import type { Place } from '../../model/form/place.js';
import type { Root } from '../../model/form/root.js';
import { builtIn, type Message } from '../../model/messages.js';
import { splitPath } from '../../wire/path.js';

/** Names under which backends put their errors, their text, and the field that one is about. */
const WRAPPERS = ['errors', 'error', 'fieldErrors', 'properties', 'items', 'details', 'detail', 'data'];
const TEXTS = ['message', 'msg', 'detail'];
const LOCATORS = ['field', 'path', 'loc', 'param', 'attribute', 'property', 'pointer', 'source'];

/** An error object may contain itself. */
const DEEPEST = 40;

type Members = Record<string, unknown>;

/** What `reject` gives, for `submit` to return. */
export class Rejection {
  readonly #said: unknown;

  constructor(said: unknown) {
    this.#said = said;
  }

  /** @internal */
  problemsIn(root: Root): Problem[] {
    const finder = new FieldFinder();
    // At the top every key is a path, even `text`.
    if (isObject(this.#said) && !(this.#said instanceof Error)) finder.members(root, this.#said, 0);
    else finder.any(root, this.#said, 0);
    return finder.problems.length
      ? finder.problems
      : [{ place: root, code: 'rule', message: builtIn.invalid }];
  }
}

const isObject = (said: unknown): said is Members =>
  typeof said === 'object' && said !== null && !Array.isArray(said);

/** Takes errors of any shape to their fields. One that names no field stays with the nearest that it is in. */
class FieldFinder {
  readonly problems: Problem[] = [];

  /** With `isLost`, the errors are beneath a name that the form lacks, so their own names mean nothing. */
  any(place: Place, said: unknown, depth: number, isLost = false): void {
    if (!said || depth > DEEPEST) return;
    if (typeof said === 'string' || isTemplate(place, said)) {
      this.problems.push({ place, code: 'rule', message: said as Message });
    } else if (Array.isArray(said)) {
      // A message is about the list. What has more in it is about the row in its position, unless it names a field.
      said.forEach((each, index) => {
        const isRow = !isLost && typeof each === 'object' && hasRows(place) && !locatorIn(place, each);
        const row = isRow && !isTemplate(place.child(index) ?? place, each) ? place.child(index) : undefined;
        this.any(row ?? place, each, depth + 1, isLost || (isRow && !row));
      });
    } else if (isObject(said)) {
      this.#object(place, said, depth, isLost);
    }
  }

  members(place: Place, said: Members, depth: number, isLost = false): void {
    for (const [name, each] of Object.entries(said)) {
      const field = isLost ? undefined : fieldAt(place, name);
      this.any(field ?? place, each, depth + 1, isLost || (!field && !WRAPPERS.includes(name)));
    }
  }

  /** One error, as in `{ field, message, code }`, or else errors by name. */
  #object(place: Place, said: Members, depth: number, isLost: boolean): void {
    const locator = locatorIn(place, said);
    const text = textIn(said);
    if (!text || (!locator && !isLost && hasField(place, text)))
      return this.members(place, said, depth, isLost);
    const field = locator && !isLost ? locate(place, said[locator]) : undefined;
    this.any(field ?? place, said[text], depth + 1);
    for (const name of WRAPPERS) if (name !== text) this.any(place, said[name], depth + 1, isLost);
  }
}

const hasRows = ({ shape }: Place): boolean =>
  shape.type === 'list' || (shape.type === 'object' && shape.tuple);

const hasField = ({ shape }: Place, name: string): boolean =>
  shape.type === 'object' && shape.slots.has(name);

const textIn = (said: Members): string | undefined => TEXTS.find((name) => typeof said[name] === 'string');

function isTemplate(place: Place, said: unknown): boolean {
  if (!isObject(said) || typeof said.text !== 'string') return false;
  return isObject(said.values) || !hasField(place, 'text');
}

/** The member of one error that says which field it is about. */
function locatorIn(place: Place, said: unknown): string | undefined {
  if (!isObject(said) || !textIn(said)) return undefined;
  return LOCATORS.find((name) => said[name] && !hasField(place, name));
}

/** Steps may start with where the backend found the data, as in `['body', 'name']` and `/data/attributes/name`. */
function locate(place: Place, locator: unknown): Place | undefined {
  if (isObject(locator)) return locate(place, locator.pointer ?? locator.parameter ?? '');
  const text = `${locator}`;
  if (!Array.isArray(locator) && !/^#?\//.test(text)) return fieldAt(place, text);
  const steps = (Array.isArray(locator) ? locator.map(String) : text.split('/').slice(1)).slice(0, DEEPEST);
  while (!hasField(place, steps[0]) && /^(body|data|attributes)$/.test(steps[0])) steps.shift();
  return follow(place, steps);
}

/** A name is a key as it is, a path, or a path with brackets. */
function fieldAt(place: Place, name: string): Place | undefined {
  const isKey = name.includes('.') && place.children().some(({ key }) => key === name);
  if (isKey) return place.child(name);
  return place.at(name) ?? follow(place, splitPath(name.replace(/\[(\w+)\]/g, '.$1')));
}

function follow(from: Place, steps: string[]): Place | undefined {
  return steps.reduce<Place | undefined>((place, step) => place?.child(step), from);
}
