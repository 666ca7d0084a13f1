// The action's parameter carries the form's key, as in `?/submit=7`. That way even a form without hidden
// state says which record it means, and `initial` can refuse a request before its body is read.

const isAction = (parameter: string): boolean => /^(\/|%2F)/i.test(parameter);

export function keyIn(url: URL): string | undefined {
  const action = url.search.slice(1).split('&').find(isAction);
  return (action?.includes('=') && [...new URLSearchParams(action).values()][0]) || undefined;
}

/** The query string without the action, and otherwise as it was written. */
export function queryOf(url: URL): string {
  return url.search
    .slice(1)
    .split('&')
    .filter((parameter) => parameter && !isAction(parameter))
    .join('&');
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
