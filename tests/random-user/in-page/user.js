// What the user sees, and what the user is told.
{
  const one = (selector, parent = document) => parent.querySelector(selector);
  const all = (selector) => [...document.querySelectorAll(selector)];
  const textOf = (name) => one(`[name="${name}"]`)?.value;
  const mounts = new Map();
  let told = [];
  let isDone = false;

  addEventListener('told', ({ detail }) => told.push(detail));
  addEventListener('error', ({ message }) => told.push({ type: 'thrown', message }));
  addEventListener('unhandledrejection', ({ reason }) => told.push({ type: 'thrown', message: `${reason}` }));
  addEventListener('beforeunload', (event) => isDone && event.stopImmediatePropagation());
  window.confirm = () => {
    told.push({ type: 'asked', stays: window.user.stays });
    return !window.user.stays;
  };

  function readValues() {
    const rows = (list) =>
      all(`[data-row=${list}]`).map((row) => ({
        name: one('[name$=name]', row).value,
        detail: one('[name$=detail]', row)?.value
      }));
    return {
      title: textOf('title'),
      body: textOf('body'),
      tags: all('[name=tags]:checked').map(({ value }) => value),
      lines: rows('lines'),
      tasks: rows('tasks'),
      pay: {
        method: one('[name="pay.method"]:checked')?.value,
        number: textOf('pay.number'),
        company: textOf('pay.company')
      }
    };
  }

  function readForm(form) {
    if (!mounts.has(form)) mounts.set(form, mounts.size);
    const errors = all('[data-error]').filter(({ textContent }) => textContent);
    return {
      ...JSON.parse(one('output').textContent),
      mount: mounts.get(form),
      values: readValues(),
      errors: Object.fromEntries(errors.map(({ dataset, textContent }) => [dataset.error, textContent])),
      focus: document.activeElement.type === 'text' ? document.activeElement.name : undefined
    };
  }

  window.user = {
    /** What the user will answer the leave guard. */
    stays: false,
    look: () => ({
      address: location.pathname,
      page: one('main')?.dataset.page,
      isNavigating: one('nav').dataset.navigating === 'true',
      canGoBack: navigation.canGoBack,
      canGoForward: navigation.canGoForward,
      form: one('form') ? readForm(one('form')) : undefined
    }),
    hear() {
      const news = told;
      told = [];
      return news;
    },
    focus(selector) {
      const element = one(selector);
      element?.focus();
      if (element?.type === 'text') element.setSelectionRange(element.value.length, element.value.length);
      return document.activeElement === element;
    },
    /** Leaves nothing behind for the next run, which has the same tab. */
    finish() {
      isDone = true;
      Storage.prototype.setItem = Storage.prototype.removeItem = () => {};
      localStorage.clear();
      sessionStorage.clear();
    }
  };
}
