import type { Control } from './adapter.js';

/**
 * A form's own members. On the element, a control named `contains` or `elements` hides the member of that name, and
 * to find that out, the browser indexes all its controls again whenever the page has changed.
 */
export function membersOf(form: HTMLFormElement): HTMLFormElement {
  return new Proxy({} as HTMLFormElement, {
    get(_, key) {
      const member = Reflect.get(HTMLFormElement.prototype, key, form);
      return typeof member === 'function' ? member.bind(form) : member;
    }
  });
}

/** The elements of a form, and those that are tied to it by their `form`. */
export function elementsOf(form: HTMLFormElement | undefined): Control[] {
  return form ? ([...membersOf(form).elements] as Control[]) : [];
}
