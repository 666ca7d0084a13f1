// All that is random. Each user has a few habits and a few fields, since evenly drawn steps seldom collide.
import { fieldOf, LISTS, TAGS, textsOf } from './facts.js';

/** Numbers from 0 up to 1, from a counter that is scrambled. */
function randomFrom(seed) {
  let state = Math.imul(seed, 0x2c1b3c6d);
  return () => {
    let bits = (state = (state + 0x9e3779b9) | 0);
    bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
  };
}

const OPTIONS = {
  merge: 0.55,
  replay: 0.4,
  autosave: 0.45,
  drafts: 0.35,
  guard: 0.35,
  costly: 0.3,
  sorts: 0.35,
  remount: 0.3
};
const HABITS = {
  links: 0.6,
  dialog: 0.35,
  resets: 0.3,
  reloads: 0.2,
  tabs: 0.2,
  invalidates: 0.4,
  company: 0.45,
  drops: 0.4,
  offline: 0.2
};
const FIELDS = ['title', 'body', 'tags', 'lines', 'lines', 'tasks', 'pay'];

/** Users from this seed on also press one of the `buttons`, and may have `showErrors: 'blur'`. */
export const FIRST_WITH_BUTTONS = 1001;

export class RandomUser {
  #random;
  #habits;
  #fields;
  /** How readily the network moves while the user could act. */
  #haste;
  /** The rest of a move that takes several steps. */
  #plan = [];

  constructor(seed) {
    this.#random = randomFrom(seed);
    this.options = {
      ...this.#some(OPTIONS),
      ...this.#pick([{}, { reloadForm: true }, { reloadNothing: true }])
    };
    this.#habits = this.#some(HABITS);
    this.#fields = Array.from({ length: this.#pick([1, 1, 2, 3]) }, () => this.#pick(FIELDS));
    this.#haste = this.#pick([6, 12, 25]);
    if (seed < FIRST_WITH_BUTTONS) return;
    this.#habits.previews = true;
    if (this.#random() < 0.5) this.options.late = true;
  }

  #pick(choices) {
    return choices[Math.floor(this.#random() * choices.length)];
  }

  #some(chances) {
    const drawn = Object.keys(chances).filter((name) => this.#random() < chances[name]);
    return Object.fromEntries(drawn.map((name) => [name, true]));
  }

  #weigh(choices) {
    const possible = choices.filter(([weight]) => weight);
    let left = this.#random() * possible.reduce((sum, [weight]) => sum + weight, 0);
    return possible.find(([weight]) => (left -= weight) < 0)[1];
  }

  #edit(values) {
    const field = this.#pick(this.#fields);
    const texts = Object.keys(textsOf(values)).filter((name) => fieldOf(name) === field);
    const type = `type ${this.#pick(texts) ?? 'title'}`;
    if (field === 'tags') return `tick ${this.#pick(TAGS)}`;
    if (field === 'pay') return this.#pick([type, 'branch']);
    if (field === 'body') return this.#pick([type, type, type, 'shout']);
    if (!LISTS.includes(field)) return type;
    const row = `${field}.${Math.floor(this.#random() * values[field].length)}`;
    const add = `add ${field} ${this.#pick(['a', 'm', 'z'])}`;
    return this.#pick([type, type, type, add, add, `remove ${row}`, `move ${row}`]);
  }

  #request({ underWay }) {
    const request = this.#pick(underWay);
    const index = underWay.filter(({ kind }) => kind === request.kind).indexOf(request);
    return { ...request, name: request && `${request.kind}${index ? ` ${index}` : ''}` };
  }

  next(world) {
    if (!this.#plan.length) this.#plan = [this.#weigh(this.#choices(world))].flat();
    return this.#plan.shift();
  }

  /** Steps and short runs of steps, each with its weight. */
  #choices(world) {
    const { view, underWay, options, isOnline, store } = world;
    const { form } = view;
    const habits = this.#habits;
    const record = form?.record ?? this.#pick(['1', '2']);
    const otherRecord = record === '1' ? '2' : '1';
    const request = this.#request(world);
    const isSaving = underWay.some(({ kind }) => kind === 'save');
    const hasTrouble = form && (form.failure || Object.keys(form.errors).length > 0);
    // What ends a form, or brings it other data, matters most during a save.
    const overlap = isSaving ? 2 : 1;
    const travel = habits.links && isOnline && overlap;

    const edit = this.#edit(form?.values ?? store.read(record));
    const submit = form?.focus ? this.#pick(['save', 'enter']) : 'save';
    const theirs = this.#edit(store.read(record)).replace(/^(move|shout).*/, 'type body');
    const stay = options.guard ? this.#pick(['', '', ' stay']) : '';
    const land = ['pass load', 'pass load'];
    const another = this.#edit(form?.values ?? store.read(record));
    const arrive = ['pass save', 'pass save'];
    const comeBack = this.#pick([
      ['link elsewhere', 'back', ...land],
      [`link ${otherRecord}`, ...land, this.#pick(['back', `link ${record}`]), 'pass load']
    ]);

    return [
      [form && 7, edit],
      [form && (options.autosave ? 1 : 4), [edit, submit]],
      [form && (hasTrouble || view.isNavigating ? 5 : form.changed ? 2 : 0.5), submit],
      [form && 1.5, [edit, another, submit, this.#edit(form?.values ?? store.read(record)), ...arrive]],
      [
        form && habits.drops && 2,
        [edit, submit, 'pass save', 'drop save', this.#pick([another, 'wait']), 'save']
      ],
      [form && habits.invalidates && 1, ['invalidate', 'pass load', edit, submit, ...arrive, 'pass load']],
      [form && habits.company && 1, [edit, `other ${record} ${theirs}`, 'invalidate', ...land]],
      [form?.focus && options.autosave && 3, 'blur'],
      [form?.focus && options.merge && habits.company && 2, ['enter', ...arrive, 'repeat']],
      [form?.focus && world.tab.isHoldingEnter && 2, 'repeat'],
      [form && habits.previews && 2 * overlap, this.#pick(['preview', [edit, 'preview']])],
      [form && habits.resets && 1.5 * overlap, 'reset'],
      [form && habits.dialog && 1.5 * overlap, this.#pick(['close', 'escape', ['escape', 'open']])],
      [!form && view.page?.startsWith('/notes') && 12, 'open'],
      [!view.page?.startsWith('/notes') && isOnline && !view.isNavigating && 15, `link ${record}`],
      [travel && 1.5 * travel, `link ${this.#pick([otherRecord, otherRecord, record, 'elsewhere'])}${stay}`],
      [view.canGoBack && travel && 1.5 * travel, `back${stay}`],
      [view.canGoForward && travel, `forward${stay}`],
      [travel, comeBack],
      [travel && 0.7, [`hover ${this.#pick([record, otherRecord])}`, 'pass load']],
      [habits.reloads && 1.2, 'reload'],
      [habits.tabs && 2.5, `tab ${this.#pick([record, record, record, otherRecord])}`],
      [habits.invalidates && isOnline && 2, this.#pick(['invalidate', ['invalidate', 'pass load']])],
      [habits.company && 3, `other ${record} ${theirs}`],
      [habits.offline && (isOnline ? 1.2 : 6), isOnline ? 'offline' : 'online'],
      [2, 'wait'],
      [request.name && this.#haste, `pass ${request.name}`],
      [isSaving && habits.drops && 4, this.#pick(['drop save', ['pass save', 'drop save']])],
      [request.name && habits.drops && (request.kind === 'load' ? 0.3 : 1), `drop ${request.name}`]
    ];
  }
}
