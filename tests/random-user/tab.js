import { join } from 'node:path';

/** One tab of the browser. It serves run after run, since a new one costs as much as a run. */
export class Tab {
  #page;
  #session;
  #isHoldingEnter = false;

  static async open(context) {
    const tab = new Tab();
    tab.#page = await context.newPage();
    tab.#session = await context.newCDPSession(tab.#page);
    for (const script of ['clock', 'gate', 'user']) {
      await tab.#page.addInitScript({ path: join(import.meta.dirname, `in-page/${script}.js`) });
    }
    tab.#page.on('dialog', (dialog) => dialog.accept());
    return tab;
  }

  /** Runs a function in the page. Playwright's own way takes several times as long. */
  async run(action, ...values) {
    const expression = `(${action})(...${JSON.stringify(values)})`;
    const call = { expression, awaitPromise: true, returnByValue: true };
    const { result, exceptionDetails } = await this.#session.send('Runtime.evaluate', call);
    if (exceptionDetails) throw new Error(result.description);
    return result.value;
  }

  async visit(url) {
    await this.#page.goto(url);
    await this.#session.send('Page.resetNavigationHistory');
  }

  reload() {
    return this.#page.reload();
  }

  /** Lets the page do all that it can without the network, and says what came of it. */
  settle(milliseconds = 0) {
    return this.run(async (milliseconds) => {
      await window.letTimePass(milliseconds);
      return { view: window.user.look(), told: window.user.hear(), ...window.gate.collect() };
    }, milliseconds);
  }

  /** Gives what the user then sees, or nothing if there is no such control. */
  focus(selector) {
    return this.run(async (selector) => {
      if (!window.user.focus(selector)) return;
      await window.letTimePass(0);
      return window.user.focus(selector) ? window.user.look() : undefined;
    }, selector);
  }

  async type(text) {
    await this.releaseEnter();
    await this.#page.keyboard.insertText(text);
  }

  async press(key) {
    await this.releaseEnter();
    await this.#page.keyboard.press(key);
  }

  get isHoldingEnter() {
    return this.#isHoldingEnter;
  }

  /** While it is held, each further call is a repeat. */
  async holdEnter() {
    this.#isHoldingEnter = true;
    await this.#page.keyboard.down('Enter');
  }

  async releaseEnter() {
    if (this.#isHoldingEnter) await this.#page.keyboard.up('Enter');
    this.#isHoldingEnter = false;
  }

  async finish() {
    await this.releaseEnter();
    await this.run(() => window.user?.finish());
  }
}
