import { FormReader } from './form-reader.js';

/** A fixture page as its user meets it. `scope` narrows it to one of several forms. */
export class FormPage extends FormReader {
  constructor(page, js, scope = page.locator('body')) {
    super(scope);
    this.page = page;
    this.js = js;
  }

  within(selector) {
    return new FormPage(this.page, this.js, this.page.locator(selector));
  }

  async open(path, query = {}) {
    const search = `${new URLSearchParams(query)}`;
    await this.page.goto(search ? `${path}?${search}` : path);
    await this.hydrated();
  }

  async reload() {
    await this.page.reload();
    await this.hydrated();
  }

  async hydrated() {
    if (this.js) await this.page.waitForSelector('body[data-hydrated]', { state: 'attached' });
  }

  control(name, value) {
    return this.scope.locator(
      `:not(button)[name="${name}"]${value === undefined ? '' : `[value="${value}"]`}`
    );
  }

  button(name) {
    return this.scope.locator(`button:text-is("${name}")`);
  }

  /** Replaces a control's text, key by key if there is a script to hear it. */
  async type(name, text) {
    if (!this.js) return this.control(name).fill(text);
    await this.control(name).press('ControlOrMeta+a');
    await (text ? this.page.keyboard.type(text) : this.page.keyboard.press('Delete'));
  }

  /** Does something that posts the form when there is no JavaScript, and then waits for the new page. */
  async posting(action) {
    await Promise.all([this.js || this.page.waitForEvent('load'), action()]);
  }

  press(name) {
    return this.posting(() => this.button(name).click());
  }

  /** Presses Save and waits for the outcome. */
  async save() {
    await this.press('Save');
    await this.expectState({ submitting: false });
  }

  /** Gives the page its chance to act, so that a test can tell that it did not. */
  async settle() {
    await this.page.evaluate(() => fetch('/store').then(() => new Promise(requestAnimationFrame)));
    await this.quiet();
  }

  /** Reloads the page's data. */
  invalidate() {
    return this.page.evaluate(() => window.app.invalidateAll());
  }

  async state() {
    return JSON.parse(await this.scope.locator('[data-live]').textContent());
  }
}
