import { BRANCHES, placeAt, TAGS, textsOf } from './facts.js';

/** What somebody else does to a stored record. Each takes the arguments of the user's step of that name. */
const changes = {
  type({ values, word }, name) {
    if (!(name in textsOf(values))) return false;
    const path = name.split('.');
    const column = path.pop();
    const parent = path.reduce((parent, key) => parent[key], values);
    parent[column] = `${parent[column] ?? ''} ${word(placeAt(values, name))}`.trim();
  },
  tick({ values }, tag) {
    values.tags = TAGS.filter((each) => values.tags.includes(each) !== (each === tag));
  },
  branch({ values, word }) {
    const method = values.pay.method === 'card' ? 'invoice' : 'card';
    values.pay = { method, [BRANCHES[method]]: word(`pay.${BRANCHES[method]}`) };
  },
  add({ values, word, number }, list, letter) {
    values[list].push({ name: word(`${list}.${letter}${number}.name`) });
  },
  remove({ values }, row) {
    const [list, index] = row.split('.');
    return values[list].splice(index, 1).length > 0;
  }
};

/** Saves one change straight to the store, and says whether it could be made. */
export function saveAsSecondEditor(world, record, change, ...details) {
  const { store } = world;
  const values = store.read(record);
  const number = world.nextNumber();
  const word = (place) => `${record}/${place}#${number}`;
  if (changes[change]?.({ values, word, number }, ...details) === false) return false;
  store.write(record, values);
  Object.assign(store.writes.at(-1), { at: world.moments.length, by: 'second editor' });
  return true;
}
