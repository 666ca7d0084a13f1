export const isPlain = (value) => Array.isArray(value) || value?.constructor === Object;

/** A copy with each scalar changed. */
export function mapScalars(value, change) {
  if (!isPlain(value)) return change(value);
  if (Array.isArray(value)) return value.map((item) => mapScalars(item, change));
  return Object.fromEntries(Object.entries(value).map(([name, item]) => [name, mapScalars(item, change)]));
}

/** A value as source code. Values that are the same give the same text: no order of keys, no `undefined` key or last member. */
export function literal(value) {
  if (value instanceof Date) return `new Date('${value.toJSON()}')`;
  if (value instanceof File) return `file('${value.name}', ${value.size})`;
  if (Array.isArray(value))
    return `[${value.map(literal).join(', ')}]`.replace(/(, )?(undefined, )*undefined\]$/, ']');
  if (typeof value !== 'object' || !value)
    return typeof value === 'string' ? JSON.stringify(value) : `${value}`;
  const names = Object.keys(value).filter((name) => value[name] !== undefined);
  const key = (name) => (/^\w+$/.test(name) ? name : JSON.stringify(name));
  const fields = names.sort().map((name) => `${key(name)}: ${literal(value[name])}`);
  return `{ ${fields.join(', ')} }`;
}
