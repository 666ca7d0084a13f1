import { pathTo } from 'sveltekit-live-form';

const CONTROLS = 'input:not([type=hidden], [type=submit]), select, textarea';

export const controlsIn = (page) => [...page.querySelectorAll(CONTROLS)];

/** The types of the controls that hold fields, in their order. A group counts once. */
export function typesIn(page) {
  const held = controlsIn(page).filter((control) => !control.closest('.live-fields-key'));
  return [...new Map(held.map(({ name, type }) => [name, type.replace('-one', '')])).values()].join(' ');
}

/** What would keep somebody with a screen reader from telling the controls apart. */
export function flawsIn(page) {
  const ids = [...page.querySelectorAll('[id]')].map(({ id }) => id);
  const labelled = [...page.querySelectorAll('label')].filter((label) => label.textContent.trim());
  const references = [...page.querySelectorAll('[aria-describedby]')].flatMap((element) =>
    element.getAttribute('aria-describedby').split(' ')
  );
  return [
    ...ids.filter((id, index) => ids.indexOf(id) !== index).map((id) => `${id} is there twice`),
    ...references.filter((id) => !ids.includes(id)).map((id) => `${id} is not there`),
    ...controlsIn(page)
      .filter((control) => !labelled.some((label) => label.htmlFor === control.id || label.contains(control)))
      .map(({ name }) => `${name} has no label`)
  ];
}

/** Enters a value through the controls alone. `browser` has the `page`, and can `type`, `tick` and `press`. */
export async function enter(browser, value, steps = []) {
  const path = pathTo(...steps);
  const controls = controlsIn(browser.page).filter(({ name }) => name && name === path);
  if (controls.length) {
    await fill(browser, controls, value);
    const update = buttonFor(browser.page, 'move', path);
    return update && browser.press(update);
  }
  if (value === null) return;
  if (typeof value !== 'object') throw new Error(`No control holds ${path}.`);

  for (const [key, member] of Object.entries(value)) {
    const button = (Array.isArray(value) ? ['append'] : ['addKey', 'move'])
      .map((operation) => buttonFor(browser.page, operation, path))
      .find(Boolean);
    const inner = `${pathTo(...steps, key)}.`;
    const names = [...controlsIn(browser.page), ...browser.page.querySelectorAll('button')].map(
      ({ name, value }) => `${name === '$row' ? value.replace(/^\w+:-?\d+:-?\d+:/, '') : name}.`
    );
    if (button && !names.some((name) => name.startsWith(inner))) {
      const newKey = button.closest('.live-fields-key')?.querySelector('input');
      if (newKey) await browser.type(newKey, key);
      await browser.press(button);
    }
    await enter(browser, member, [...steps, key]);
  }
}

function buttonFor(page, operation, path) {
  return [...page.querySelectorAll('button')].find(({ value }) => value === `${operation}:0:0:${path}`);
}

async function fill(browser, controls, value) {
  const [control] = controls;
  if (!/radio|checkbox/.test(control.type)) return browser.type(control, textFor(control, value));
  const isBox = control.type === 'checkbox' && typeof value === 'boolean';
  for (const box of controls) {
    const isWanted = isBox ? value : [value].flat().map(String).includes(box.value);
    if (isWanted !== box.checked && (isWanted || box.type === 'checkbox')) await browser.tick(box);
  }
}

function textFor({ type }, value) {
  if (value instanceof Date) return value.toISOString().slice(0, type === 'date' ? 10 : 16);
  if (type === 'datetime-local') return value?.slice(0, 16) ?? '';
  if (value instanceof Set) return JSON.stringify([...value]);
  return typeof value === 'object' && value !== null ? JSON.stringify(value) : `${value ?? ''}`;
}
