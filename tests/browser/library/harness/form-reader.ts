import { expect } from '@playwright/test';

const poll = (read) => expect.poll(read, { timeout: 15_000, intervals: [20, 50, 100, 250] });

/** Reads a fixture page in any browser. A subclass supplies `state()`. */
export class FormReader {
  /** `scope.evaluate(read)` calls `read` in the page, with the element around the form. */
  constructor(scope) {
    this.scope = scope;
  }

  /** Waits until no check or submit is due or under way. */
  quiet() {
    return this.expectState({ validating: false, submitting: false });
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
