/** Makes each property a `$state.raw`. As fields of a class, each would bring a getter and a setter of its own to the bundle. */
export function reactive<T extends object>(object: T): T {
  for (const name in object) {
    let value = $state.raw(object[name]);
    Object.defineProperty(object, name, { get: () => value, set: (next) => (value = next) });
  }
  return object;
}
