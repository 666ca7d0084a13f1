import type { LoadedForm } from '../../wire/form.js';

/**
 * Gives what this tab has noted about a form, which outlasts a reload of the page, and then notes `next`, or with
 * `null` nothing. Storage may be full or blocked, and the form has to work all the same.
 */
export function recall(topic: string, { identity }: LoadedForm, next?: string | null): string | undefined {
  const key = `live-form-${topic}:${identity}`;
  try {
    const noted = sessionStorage.getItem(key) ?? undefined;
    if (next) sessionStorage.setItem(key, next);
    else if (next === null) sessionStorage.removeItem(key);
    return noted;
  } catch {
    return undefined;
  }
}
