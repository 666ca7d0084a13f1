// Work that calls none of the app's functions is counted where it has to pass: in the language's own.

const lengthOf = (list) => list?.length ?? 1;
const one = () => 1;

/** For each owner, the names of its functions and what a call costs. */
const METERS = [
  [Map.prototype, ['get', 'has', 'set'], one],
  [Set.prototype, ['add', 'has'], one],
  [Array.prototype, ['push', 'some', 'every', 'find', 'at'], one],
  [Array.prototype, ['map', 'flatMap', 'filter', 'forEach', 'reduce', 'join'], lengthOf],
  [Array.prototype, ['slice', 'concat', 'with'], (_, __, result) => result.length],
  [Object, ['keys', 'values', 'entries'], (_, __, result) => result.length],
  [Object, ['hasOwn'], one],
  [JSON, ['parse'], (_, [text]) => lengthOf(text)],
  [JSON, ['stringify'], (_, __, result) => lengthOf(result)]
];

export async function stepsOf(work) {
  let steps = 0;
  const originals = METERS.flatMap(([owner, names, costOf]) =>
    names.map((name) => ({ owner, name, costOf, original: owner[name] }))
  );
  for (const { owner, name, costOf, original } of originals) {
    owner[name] = function (...given) {
      const result = Reflect.apply(original, this, given);
      steps += costOf(this, given, result);
      return result;
    };
  }
  try {
    await work();
    return steps;
  } finally {
    for (const { owner, name, original } of originals) owner[name] = original;
  }
}
