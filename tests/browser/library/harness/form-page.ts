import { expect } from '@playwright/test';

const poll = (read) => expect.poll(read, { timeout: 15_000, intervals: [20, 50, 100, 250] });

/** A fixture page as its user meets it. `scope` narrows it to one of several forms. */
export class FormPage {
  constructor(page, js, scope = page.locator('body')) {
    this.page = page;
    this.js = js;
    this.scope = scope;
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

  /** Waits until no check or submit is due or under way. */
  quiet() {
    return this.expectState({ validating: false, submitting: false });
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

  /** What the controls show, by name. A group, a multiple select and a file control give arrays. */
  shown() {
    return this.scope.evaluate((scope) => {
      const shown = {};
      for (const control of scope.querySelectorAll('input[name]:not([type=hidden]), select, textarea')) {
        const { name, type, value, checked } = control;
        if (type === 'checkbox' && value === 'on') shown[name] = checked;
        else if (type === 'checkbox') shown[name] = [...(shown[name] ?? []), ...(checked ? [value] : [])];
        else if (type === 'radio') shown[name] = checked ? value : (shown[name] ?? null);
        else if (type === 'file') shown[name] = [...control.files].map((file) => file.name);
        else if (type === 'select-multiple')
          shown[name] = [...control.selectedOptions].map((option) => option.value);
        else shown[name] = value;
      }
      return shown;
    });
  }

  /** Every visible error, by path, found the way that a screen reader finds it. */
  errors() {
    return this.scope.evaluate((scope) => {
      const errors = {};
      for (const control of scope.querySelectorAll('[name][aria-invalid=true]')) {
        errors[control.name] = document
          .getElementById(control.getAttribute('aria-describedby'))
          ?.textContent.trim();
      }
      for (const slot of scope.querySelectorAll('[data-error]')) {
        if (slot.textContent) errors[slot.dataset.error] = slot.textContent;
      }
      return errors;
    });
  }

  expectState(state) {
    return poll(() => this.state()).toMatchObject(state);
  }

  expectShown(shown) {
    return poll(() => this.shown()).toMatchObject(shown);
  }

  /** These errors and no others, once no check is due. */
  async expectErrors(errors) {
    await this.quiet();
    await this.expectErrorsNow(errors);
  }

  expectErrorsNow(errors) {
    return poll(() => this.errors()).toEqual(errors);
  }

  /** The texts of the controls whose names fit a path in which `*` is any row. */
  expectColumn(path, texts) {
    const pattern = new RegExp(`^${path.replaceAll('*', '\\d+')}$`);
    return poll(async () =>
      Object.entries(await this.shown()).flatMap(([name, text]) => (pattern.test(name) ? [text] : []))
    ).toEqual(texts);
  }
}
