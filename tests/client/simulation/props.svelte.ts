/** Props whose `form` can be replaced, as SvelteKit replaces a page's data. */
export function withForm(form, others) {
  let current = $state.raw(form);
  return {
    ...others,
    get form() {
      return current;
    },
    set form(next) {
      current = next;
    }
  };
}
