import {
  type Description,
  type Layout,
  type ObjectShape,
  type ScalarShape,
  type Shape
} from '../../model/definition/shape.js';
import { renderMessage } from '../../model/messages.js';
import {
  WORDS,
  type DescribedBranch,
  type Described,
  type DescribedPart,
  type FieldKind
} from '../../wire/described.js';
import { hashOf } from '../../wire/hash.js';
import { inWords } from '../../wire/text.js';
import type { RequestSettings } from '../settings.js';
import { outlineOf } from './outline.js';

type Say = (text: string) => string;

const KINDS = {
  text: 'text',
  number: 'number',
  // A number input would round it.
  bigint: 'text',
  boolean: 'checkbox',
  choice: 'choice',
  date: 'date',
  day: 'date',
  time: 'time',
  dateTime: 'datetime',
  file: 'file',
  json: 'json',
  opaque: 'json'
} as const satisfies Record<ScalarShape['kind'], FieldKind>;

/** What `Fields` needs, in the request's language. */
export function encodeDescribed(
  { root }: Description,
  { locale, translate }: Partial<RequestSettings>
): Described {
  const say: Say = (text) => renderMessage(text, locale, translate);
  const words = Object.fromEntries(Object.entries(WORDS).map(([name, text]) => [name, say(text)]));
  const parts = new PartList(say);
  parts.add(root);
  return { parts: parts.all, words: words as Described['words'] };
}

const hashes = new WeakMap<Description, string>();

/** The same for two definitions that a page would show alike. */
export function schemaHashOf(description: Description): string {
  if (!hashes.has(description)) {
    // What a new row starts with may be drawn anew each time.
    const outline = outlineOf({ description }).map((part) => ({ ...part, start: undefined }));
    const shown = [outline, encodeDescribed(description, {}).parts];
    const text = JSON.stringify(shown, (_, value) => (typeof value === 'bigint' ? `${value}` : value));
    hashes.set(description, hashOf(text));
  }
  return hashes.get(description)!;
}

class PartList {
  readonly all: DescribedPart[] = [];
  readonly #positions = new Map<Shape, number>();
  readonly #say: Say;

  constructor(say: Say) {
    this.#say = say;
  }

  add(shape: Shape): number {
    const known = this.#positions.get(shape);
    if (known !== undefined) return known;

    const part: DescribedPart = { kind: kindOf(shape) };
    const position = this.all.push(part) - 1;
    this.#positions.set(shape, position);
    const { title, hint } = shape.wording();
    if (title) part.title = this.#say(title);
    if (hint) part.hint = this.#say(hint);
    if (shape.blank !== 'required' && (part.kind === 'choice' || part.kind === 'object'))
      part.optional = true;

    if (shape.type === 'object') this.#fillObject(part, shape);
    else if (shape.type === 'list' && part.kind === 'list') part.item = this.add(shape.item);
    else if (part.kind === 'choice' || part.kind === 'choices') this.#fillChoice(part, shape);
    return position;
  }

  #fillObject(part: DescribedPart, { layouts, rest, tuple, recursive }: ObjectShape): void {
    if (recursive) part.recursive = true;
    part.branches = layouts.map((layout) => this.#branch(layout, tuple));
    if (rest) part.rest = this.add(rest);
  }

  #branch({ when, fields }: Layout, isTuple: boolean): DescribedBranch {
    const shown = fields.filter(({ active, shape }, slot) => {
      const isLocked = when.some((tag) => tag.slot === slot && tag.locked);
      return active && !shape.private && !isLocked && !shape.wording().isVoid;
    });
    const titles = shown.map(({ shape, tag }) => (tag ?? shape).wording().title);
    const labelOf = (name: string, title: string | undefined): string => {
      // Fields that share a schema, as through a `$ref`, share its title. Only their names tell them apart.
      if (title && titles.indexOf(title) === titles.lastIndexOf(title)) return this.#say(title);
      if (isTuple) return `${Number(name) + 1}`;
      return name.trim() ? this.#say(inWords(name)) : JSON.stringify(name);
    };
    const branch: DescribedBranch = {
      fields: shown.map(({ name, shape, tag }, index) => ({
        name,
        label: labelOf(name, titles[index]),
        // A tag is the same control in every branch.
        part: this.add(tag ?? shape)
      }))
    };
    const tags = when.map(({ slot, values }) => [fields[slot].name, values.map((value) => `${value ?? ''}`)]);
    if (tags.length) branch.when = Object.fromEntries(tags);
    return branch;
  }

  #fillChoice(part: DescribedPart, shape: Shape): void {
    const choice = (shape.type === 'list' ? shape.item : shape) as ScalarShape;
    const { optionTitles } = choice.wording();
    // A control posts `1` and `'1'` alike.
    part.options = [...new Map(choice.members.map((value) => [`${value}`, value])).values()]
      .filter((value) => value !== '')
      .map((value) => ({ value: value as string, label: this.#say(optionTitles.get(value) ?? `${value}`) }));
  }
}

function kindOf(shape: Shape): FieldKind {
  if (shape.type === 'object') return 'object';
  if (shape.type === 'list') {
    const kind = shape.item.type === 'scalar' && shape.item.kind;
    return kind === 'choice' ? 'choices' : kind === 'file' ? 'files' : 'list';
  }
  // A number or date input could not hold the `'auto'` that a union allows beside those.
  const hasWords = shape.kind !== 'choice' && shape.members.some((member) => typeof member === 'string');
  if (shape.kind !== 'text' && !hasWords) return KINDS[shape.kind];
  return shape.sensitive ? 'password' : (shape.wording().format ?? 'text');
}
