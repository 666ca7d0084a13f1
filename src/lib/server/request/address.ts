// The action's parameter carries the form's key, as in `?/submit=7`. That way even a form without hidden
// state says which record it means, and `initial` can refuse a request before its body is read.

const isAction = (parameter: string): boolean => /^(\/|%2F)/i.test(parameter);

/** A browser without JavaScript puts the hidden state in the URL for a button with `formmethod="get"`. */
const isState = (parameter: string): boolean => /^(\$|%24)(state|box|exact)=/.test(parameter);

export function keyIn({ search }: URL): string | undefined {
  if (!search.includes('=')) return undefined;
  const action = search.slice(1).split('&').find(isAction);
  return (action?.includes('=') && [...new URLSearchParams(action).values()][0]) || undefined;
}

/** A key as it comes back from a URL, which cannot hold half a surrogate pair. */
export function keyText(key: string | number | undefined): string | undefined {
  return String(key ?? '').toWellFormed() || undefined;
}

/** The query string without the action and the hidden state, and otherwise as it was written. */
export function queryOf(url: URL): string {
  return url.search
    .slice(1)
    .split('&')
    .filter((parameter) => parameter && !isAction(parameter) && !isState(parameter))
    .join('&');
}

/** The path and query of a URL that has hidden state in it, without that. */
export function withoutState(url: URL): string | undefined {
  if (!url.search.slice(1).split('&').some(isState)) return undefined;
  const query = queryOf(url);
  // A path that starts with two slashes would name another host.
  return url.pathname.replace(/^\/+/, '/') + (query && `?${query}`);
}

/** What follows an action's name in its URL. */
export function actionSuffix(key: string | undefined, query: string): string {
  return (key ? `=${encodeURIComponent(key)}` : '') + (query && `&${query}`);
}

/** A form's actions: `validate` and `submit`, or `loginValidate` and `loginSubmit` for the form `login`. */
export function actionNames(form: string | undefined): { validate: string; submit: string } {
  return form
    ? { validate: `${form}Validate`, submit: `${form}Submit` }
    : { validate: 'validate', submit: 'submit' };
}
