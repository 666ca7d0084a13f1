import { expect } from '@playwright/test';
import { FormReader } from '../browser/library/harness/form-reader.js';
import type { Browser } from './browsers/browser.js';

const selectorOf = (name, value?) =>
  `:not(button)[name="${name}"]${value === undefined ? '' : `[value="${value}"]`}`;
const eventually = (check) => expect(check).toPass({ timeout: 15_000, intervals: [20, 50, 100] });

/** Someone who uses a fixture page with the keyboard and the mouse. */
export class Visitor extends FormReader {
  constructor(browser: Browser, { baseURL, engine, js }) {
    // As text, since WebKit's driver loses the order of an object's keys.
    super({
      evaluate: (read) => browser.evaluate(`JSON.stringify((${read})(document.body))`).then(JSON.parse)
    });
    Object.assign(this, { browser, baseURL, engine, js });
  }

  evaluate(run, argument?) {
    return this.browser.evaluate(`(${run})(${JSON.stringify(argument)})`);
  }

  async state() {
    return JSON.parse(await this.evaluate(() => document.querySelector('[data-live]').textContent));
  }

  async open(path) {
    await this.browser.goto(this.baseURL + path);
    await this.#hydrated();
  }

  /** Opens a page whose scripts wait until the returned function is called. */
  async openHeld(path) {
    await this.browser.goto(`${this.baseURL}${path}?held`);
    return async () => {
      await eventually(() => this.evaluate(() => window.hydrate()));
      await this.#hydrated();
    };
  }

  reload() {
    return this.#loading(() => this.browser.reload());
  }

  /** Goes to a page outside the app, and then Back. */
  async leaveAndReturn(meanwhile?) {
    await this.browser.goto(`${this.baseURL}/answer/page`);
    await meanwhile?.();
    await this.#loading(() => this.browser.back());
  }

  /** Presses keys one after another. `Control+a` holds the first while it presses the second. */
  keys(...keys) {
    const strokes = keys.flatMap((chord) => {
      const held = chord.length > 1 ? chord.split('+') : [chord];
      return [
        ...held.map((key) => ({ type: 'down', key })),
        ...held.toReversed().map((key) => ({ type: 'up', key }))
      ];
    });
    return this.browser.keys(strokes);
  }

  focus(name, value?) {
    return this.evaluate((selector) => document.querySelector(selector).focus(), selectorOf(name, value));
  }

  /** The name of the control that has the focus. */
  focused() {
    return this.evaluate(() => document.activeElement.name ?? null);
  }

  /** Replaces a control's text. */
  async type(name, text) {
    await this.focus(name);
    await this.keys('Control+a', 'Backspace', ...text);
  }

  /** Types the parts of a date or time. Firefox moves on to the next part by itself. */
  async typeParts(name, ...parts) {
    await this.focus(name);
    const between = this.engine === 'webkit' ? ['ArrowRight'] : [];
    await this.keys(...parts.flatMap((part, index) => [...(index ? between : []), ...part]));
  }

  /** Clicks a control, once no error is about to move it. */
  async click(name, value?) {
    await this.quiet();
    await this.browser.click(selectorOf(name, value));
  }

  upload(name, path) {
    return this.browser.upload(selectorOf(name), path);
  }

  /** Clicks a button that does not post the form. */
  async clickButton(text) {
    await this.evaluate((text) => {
      for (const button of document.querySelectorAll('button'))
        button.toggleAttribute('data-target', button.textContent.trim() === text);
    }, text);
    await this.browser.click('[data-target]');
  }

  /** Does something that posts the form when there is no JavaScript, and then waits for the new page. */
  posting(action) {
    return this.js ? action() : this.#loading(action);
  }

  /** Clicks a button that posts the form, once no error is about to move it. */
  async press(text) {
    await this.quiet();
    await this.posting(() => this.clickButton(text));
  }

  async save() {
    await this.press('Save');
    await this.quiet();
  }

  async #loading(action) {
    await this.evaluate(() => document.body.toggleAttribute('data-old', true));
    await action();
    await eventually(async () => {
      const isNew = () => document.readyState === 'complete' && !document.body.hasAttribute('data-old');
      expect(await this.evaluate(isNew), 'a new page has loaded').toBe(true);
    });
    await this.#hydrated();
  }

  #hydrated() {
    return eventually(async () => {
      expect(await this.evaluate(() => 'hydrated' in document.body.dataset), 'hydrated').toBe(this.js);
    });
  }
}
