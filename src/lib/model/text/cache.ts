const CAPACITY = 100;

/** Remembers what `make` gave for the latest keys. Bounded, since a locale can come from a request header. */
export function cached<Value extends object>(make: (key: string) => Value): (key: string) => Value {
  const values = new Map<string, Value>();
  return (key) => {
    let value = values.get(key);
    if (!value) {
      value = make(key);
      if (values.size === CAPACITY) values.delete(values.keys().next().value!);
      values.set(key, value);
    }
    return value;
  };
}
