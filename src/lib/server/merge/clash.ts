import type { Problem } from '../../model/check/findings.js';
import { isSingle } from '../../model/definition/holds.js';
import type { ListShape } from '../../model/definition/shape.js';
import type { Place } from '../../model/form/place.js';
import { stepTo } from '../../model/form/place-set.js';
import { builtIn, type Template } from '../../model/messages.js';
import { inputOf } from '../../model/nodes/node.js';
import { textOf } from '../../model/nodes/same.js';
import { isAllWithheld, isWithheld } from '../../model/nodes/withheld.js';
import type { Errors } from '../../wire/reply.js';
import { dateText } from '../../wire/text.js';
import { isEmpty } from './compare.js';
import { Digest } from './digest.js';

/** Where the user and somebody else each changed one thing. */
export interface Clash {
  /** In the user's form. */
  place: Place;
  message: Template;
  /** Stands for the place and what is stored there, so it overrules no later change. */
  token: string;
  /** The user's field or row that clashes. A row that they removed has none, nor has a list as a whole. */
  decider?: Place;
}

/** A longer list is cut short in a message. */
const LONGEST_LIST = 500;

/** The clashes as problems. The rows that clash in one way in one list share a sentence. */
export function clashProblems(clashes: readonly Clash[]): Problem[] {
  const alike = new Map<string, Clash[]>();
  for (const clash of clashes) {
    const kind = `${clash.place.path} ${clash.message.text}`;
    if (!alike.get(kind)?.push(clash)) alike.set(kind, [clash]);
  }
  return [...alike.values()].map((group) => {
    const value = group.map(({ message }) => message.values!.value).join('; ');
    return { place: group[0].place, code: 'clash', message: { ...group[0].message, values: { value } } };
  });
}

/** Many pages show only a field's first message, and the next save decides all of its clashes. */
export function inOneMessage(clashes: Errors): Errors {
  return Object.fromEntries(Object.entries(clashes).map(([path, messages]) => [path, [messages.join(' ')]]));
}

/** Words the clashes of one merge. */
export class Clashes {
  readonly found: Clash[] = [];

  constructor(private readonly timeZone: string | undefined) {}

  /** The field has another stored value. For a union's tag, that is all that the stored branch holds. */
  changed(mine: Place, theirs: readonly Place[]): void {
    const value = this.#list(theirs);
    const template = value
      ? builtIn.clash
      : theirs.every(isEmpty)
        ? builtIn.clashCleared
        : builtIn.clashHidden;
    this.#add({ place: mine, message: { ...template, values: { value } }, decider: mine }, mine, theirs);
  }

  /** The user edited a row that is no longer stored. */
  rowRemoved(mine: Place): void {
    const message = { ...builtIn.clashRowRemoved, values: { value: this.#list([mine]) } };
    this.#add({ place: mine.parent!, message, decider: mine }, mine, []);
  }

  /** The user removed a row that has changed. */
  rowEdited(list: Place, theirs: Place): void {
    const message = { ...builtIn.clashRowEdited, values: { value: this.#list([theirs]) } };
    this.#add({ place: list, message }, theirs, [theirs]);
  }

  /** The rows of a list without keys have changed. If they are many, those that the page has are not shown. */
  listChanged(mine: Place, theirs: Place | undefined): void {
    const rows = (list: Place | undefined): string[] =>
      list?.children().map((row) => this.#list([row])) ?? [];
    let value = rows(theirs).join('; ');
    if (value.length > LONGEST_LIST) {
      const shown = new Set(rows(mine));
      const news = rows(theirs).filter((row) => !shown.has(row));
      value = `… ${[...news.join('; ').slice(0, LONGEST_LIST + 1)].slice(0, LONGEST_LIST).join('')} …`;
    }
    const template = value ? builtIn.clashList : builtIn.clashCleared;
    this.#add({ place: mine, message: { ...template, values: { value } } }, mine, theirs ? [theirs] : []);
  }

  #add(clash: Omit<Clash, 'token'>, about: Place, stored: readonly Place[]): void {
    const digest = new Digest();
    for (const above of about.lineage) digest.text(JSON.stringify(stepTo(above)));
    for (const { shape, node } of stored) digest.field(shape, node);
    this.found.push({ ...clash, token: `${digest}` });
  }

  #list(places: readonly Place[]): string {
    return places.flatMap((place) => this.#words(place)).join(', ');
  }

  #words(place: Place): string[] {
    const { shape, node, key, parent } = place;
    if (isAllWithheld(shape) || isWithheld(shape, node) || (shape.private && !isSingle(shape))) return [];
    if (shape.type !== 'scalar') return place.children().flatMap((child) => this.#words(child));

    const input = inputOf(node);
    // Private text, such as a product's name, says which row is meant. An id or a number would not.
    const isKey = (parent?.parent?.shape as ListShape | undefined)?.key === key;
    if (shape.private && (isKey || typeof input !== 'string')) return [];
    if (shape.kind === 'boolean' && typeof input === 'boolean') return input ? [`${key} ✓`] : [];
    const text =
      input instanceof Date ? dateText(input, undefined, this.timeZone).replace('T', ' ') : textOf(node);
    return text.trim() ? [text] : [];
  }
}
