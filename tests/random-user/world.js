import { Store } from './store.js';

/** One of the `buttons` counts as a check. */
function kindOf({ method, url, body }) {
  if (method === 'GET') return 'load';
  return url.includes('/submit') && !body.includes('%24button=') ? 'save' : 'check';
}

/**
 * One run: the tabs, the store, the requests between them, and the record of all that happened.
 *
 * A *moment* is what one step did to one tab, and `at` is its index. A *visit* is one document in a tab, which a
 * reload ends. A *life* is one form on show, which ends when it is unmounted or goes on to another record.
 */
export class World {
  moments = [];
  requests = [];
  /** What each open tab shows. */
  views = [];
  /** The tab that the user is in. */
  current = 0;
  isOnline = true;
  #visits = [];
  #counts = { visit: 0, life: 0, word: 0 };

  constructor({ site, tabs }, options) {
    this.site = site;
    this.tabs = tabs;
    this.options = options;
    this.store = site.store = new Store(options);
  }

  get tab() {
    return this.tabs[this.current];
  }

  get view() {
    return this.views[this.current];
  }

  /** The requests that are on their way to the server, or back. */
  get underWay() {
    return this.requests.filter(({ isOver }) => !isOver);
  }

  nextNumber() {
    return ++this.#counts.word;
  }

  /** Call it when a tab has a new document. A save that has left the old one may still arrive. */
  beginVisit(tab) {
    for (const request of this.underWay.filter((request) => request.tab === tab)) {
      request.isOver = request.kind !== 'save' || Boolean(request.reply);
    }
    this.#visits[tab] = ++this.#counts.visit;
  }

  /** Takes a request to the server, or its reply to the page. */
  async pass(request) {
    if (request.reply) return this.#end(request, request.reply);
    const { writes, replays } = this.store;
    const count = writes.length;
    request.reply = await this.site.answer(request);
    request.isReplayed = this.store.replays > replays;
    if (writes[count]) Object.assign(writes[count], { at: this.moments.length, by: request.visit, request });
    request.isOver = request.visit !== this.#visits[request.tab];
  }

  drop(request) {
    return this.#end(request, undefined);
  }

  async #end(request, reply) {
    request.isOver = true;
    if (request.visit !== this.#visits[request.tab]) return;
    request[reply ? 'answeredAt' : 'droppedAt'] = this.moments.length;
    await this.tabs[request.tab].run((id, reply) => window.gate.answer(id, reply), request.id, reply);
  }

  /** Lets a tab settle after a step, and notes the moment. */
  async note(step, { tab = this.current, milliseconds, ...deed } = {}) {
    const at = this.moments.length;
    const visit = this.#visits[tab];
    const before = this.views[tab];
    const { view, told, left, awaited } = await this.tabs[tab].settle(milliseconds);

    for (const request of left)
      this.requests.push({ ...request, kind: kindOf(request), tab, visit, leftAt: at });
    for (const request of this.underWay) {
      if (request.visit === visit && !awaited.includes(request.id)) request.isOver = true;
    }

    const after = (this.views[tab] = { ...view, visit, isQuiet: !awaited.length });
    if (after.form) after.form.life = isSameForm(before, after) ? before.form.life : ++this.#counts.life;
    this.moments.push({ at, step, tab, visit, before, after, told, ...deed });
  }
}

function isSameForm(before, { visit, form }) {
  return before?.visit === visit && before.form?.mount === form.mount && before.form.record === form.record;
}
