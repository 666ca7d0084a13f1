/** Counts the page's posts, and lets a test decide when and how each is answered. */
export class Network {
  posts = [];
  #holding = false;
  #held = [];
  #waiting = [];
  #routed;

  constructor(page) {
    this.page = page;
    page.on('request', (request) => request.method() === 'POST' && this.posts.push(request));
  }

  /** Each post's action, or path if it went to an endpoint. */
  get targets() {
    return this.posts
      .map((post) => new URL(post.url()))
      .map((url) => /^\?\/(\w+)/.exec(url.search)?.[1] ?? url.pathname);
  }

  get submits() {
    return this.targets.filter((target) => /submit$/i.test(target));
  }

  /** From now on, posts wait for the test. */
  async hold() {
    this.#holding = true;
    await (this.#routed ??= this.page.route(
      (url) => url.search.startsWith('?/'),
      (route) => {
        if (!this.#holding || route.request().method() !== 'POST') return route.continue();
        const call = new Call(route, this.page);
        if (this.#waiting.length) this.#waiting.shift()(call);
        else this.#held.push(call);
      }
    ));
  }

  /** Lets later posts through, and those that the test has not taken. */
  async open() {
    this.#holding = false;
    await Promise.all(this.#held.splice(0).map((call) => call.deliver()));
  }

  /** The next held post. With `text`, the next that carries it: a slow typist causes checks on the way. */
  async next(text = '') {
    for (;;) {
      const call = this.#held.shift() ?? (await new Promise((resolve) => this.#waiting.push(resolve)));
      if (call.summary.includes(text)) return call;
    }
  }

  /** Opens a page, or reloads this one, and holds its scripts back until the function that it gives is called. */
  async openUnhydrated(url?) {
    let release;
    const released = new Promise((resolve) => (release = resolve));
    await this.page.route('**/_app/**/*.js', (route) => released.then(() => route.continue()));
    await (url ? this.page.goto(url, { waitUntil: 'commit' }) : this.page.reload({ waitUntil: 'commit' }));
    await this.page.waitForSelector('body:not([data-hydrated]) nav');
    return release;
  }
}

/** A post's body, with any form encoding undone. */
export function textOf(request) {
  const body = request.postData() ?? '';
  if (!request.headers()['content-type']?.includes('urlencoded')) return body;
  return [...new URLSearchParams(body)].map((entry) => entry.join('=')).join('&');
}

class Call {
  #response;

  constructor(route, page) {
    this.route = route;
    this.page = page;
    this.summary = `${route.request().url()} ${textOf(route.request())}`;
  }

  /** Lets the server do its work, while its reply still waits. */
  async reachServer() {
    this.#response = await this.route.fetch({ maxRetries: 2 });
  }

  deliver() {
    return this.#finish(
      this.#response ? this.route.fulfill({ response: this.#response }) : this.route.continue()
    );
  }

  answer(response) {
    return this.#finish(this.route.fulfill(response));
  }

  drop() {
    return this.#finish(this.route.abort('connectionreset'));
  }

  /** Waits until the page has had its chance to act, so that a test can tell that it did not. */
  async #finish(handled) {
    await handled;
    const request = this.route.request();
    if (!request.failure()) await request.response();
    await this.page.evaluate(() => fetch('/store').then(() => new Promise(requestAnimationFrame)));
  }
}
