// The model takes a record, on the page or in the store, for a set of facts, each spelled `record/place#what`:
//
//   1/title#7, 1/lines.z5.name#8   A word. It is typed once, as it is spelled here, so it says where it belongs.
//   1/tags.a#on, 1/pay#card        A choice
//   1/lines.z5#gone                A row that is not there. A row is called after the first word of its name.
//   1/lines#z5<m3                  Two rows in this order

export const LISTS = ['lines', 'tasks'];
export const TAGS = ['a', 'b', 'c'];
export const BRANCHES = { card: 'number', invoice: 'company' };

export const recordOf = (fact) => fact.split('/')[0];
export const placeOf = (fact) => fact.split(/[/#]/)[1];
export const fieldOf = (place) => place.split('.')[0];
export const isWord = (fact) => /#\d/.test(fact);
export const isWithin = (place, outer) => `${place}.`.startsWith(`${outer}.`);

const split = (text) => text?.split(' ').filter(Boolean) ?? [];
export const labelOf = (row) => row?.name.match(/\.(\w+)\./)?.[1];

/** A control's name has its row's position, and a place has the row's label. */
export function placeAt(values, name) {
  const [list, index, ...rest] = name.split('.');
  return LISTS.includes(list) && index ? [list, labelOf(values[list][index]), ...rest].join('.') : name;
}

/** The text controls, by name. */
export function textsOf(values) {
  const column = BRANCHES[values.pay.method];
  return Object.fromEntries([
    ['title', values.title],
    ['body', values.body],
    [`pay.${column}`, values.pay[column]],
    ...values.lines.map(({ detail }, index) => [`lines.${index}.detail`, detail]),
    ...LISTS.flatMap((list) => values[list].map(({ name }, index) => [`${list}.${index}.name`, name]))
  ]);
}

/** Each word, with the place where it stands. */
export function wordsOf(values) {
  return Object.entries(textsOf(values)).flatMap(([name, text]) =>
    split(text).map((word) => ({ word, place: placeAt(values, name) }))
  );
}

const rowsOf = (values) => LISTS.flatMap((list) => values[list].map((row) => `${list}.${labelOf(row)}`));

/** The words and the choices. */
export function factsOf(record, values) {
  return [
    ...wordsOf(values).map(({ word }) => word),
    ...TAGS.map((tag) => `${record}/tags.${tag}#${values.tags.includes(tag) ? 'on' : 'off'}`),
    `${record}/pay#${values.pay.method}`
  ];
}

export function holds(values, fact) {
  if (fact.endsWith('#gone')) return !rowsOf(values).includes(placeOf(fact));
  if (!fact.includes('<')) return factsOf(recordOf(fact), values).includes(fact);
  const labels = values[placeOf(fact)].map(labelOf);
  const [first, second] = fact.split(/[#<]/).slice(1);
  return !labels.includes(second) || labels.indexOf(first) < labels.indexOf(second);
}

/** What holds of `values` and not of `other`, the order of rows apart. */
export function factsOnlyIn(record, values, other) {
  const gone = rowsOf(other).map((row) => `${record}/${row}#gone`);
  return [...factsOf(record, values), ...gone].filter((fact) => holds(values, fact) && !holds(other, fact));
}
