// The steps that change a form. Each gives the place that it edited, the facts that it made and those that it undid.
import { BRANCHES, factsOf, isWithin, labelOf, placeAt, placeOf, textsOf } from './facts.js';

const factsWithin = ({ record, values }, place) =>
  factsOf(record, values).filter((fact) => isWithin(placeOf(fact), place));

/** Presses a control, and gives the form as it was just before. */
async function press({ tab }, selector) {
  const view = await tab.focus(selector);
  if (view) await tab.press('Space');
  return view?.form;
}

/** Adds a word to the text of a control. */
async function typeWord(world, name, { place, ending = '' } = {}) {
  const form = (await world.tab.focus(`[name="${name}"]`))?.form;
  if (!form) return;
  place ??= placeAt(form.values, name);
  const word = `${form.record}/${place}#${world.nextNumber()}${ending}`;
  const gap = /\S$/.test(textsOf(form.values)[name]) ? ' ' : '';
  // The title is trimmed, so a space at its end is something to lose.
  await world.tab.type(`${gap}${word}${name === 'title' ? ' ' : ''}`);
  return { place, made: [word], undone: [] };
}

export const edits = {
  type: (world, name) => typeWord(world, name),

  /** Types what a rule refuses. */
  shout: (world) => typeWord(world, 'body', { ending: '!' }),

  async tick(world, tag) {
    const form = await press(world, `[name=tags][value=${tag}]`);
    if (!form) return;
    const [from, to] = form.values.tags.includes(tag) ? ['on', 'off'] : ['off', 'on'];
    const fact = (state) => `${form.record}/tags.${tag}#${state}`;
    return { place: `tags.${tag}`, made: [fact(to)], undone: [fact(from)] };
  },

  async branch(world) {
    const form = await press(world, '[name="pay.method"]:not(:checked)');
    if (!form) return;
    const method = form.values.pay.method === 'card' ? 'invoice' : 'card';
    const typed = await typeWord(world, `pay.${BRANCHES[method]}`);
    const made = [`${form.record}/pay#${method}`, ...(typed?.made ?? [])];
    return { place: 'pay', made, undone: factsWithin(form, 'pay') };
  },

  /** The letter says where a store that sorts will put the row. */
  async add(world, list, letter) {
    const form = await press(world, `[data-add=${list}]`);
    if (!form) return;
    const place = `${list}.${letter}${world.nextNumber()}.name`;
    return typeWord(world, `${list}.${form.values[list].length}.name`, { place });
  },

  async remove(world, row) {
    const form = await press(world, `[data-remove="${row}"]`);
    if (!form) return;
    const place = placeAt(form.values, row);
    return { place, made: [`${form.record}/${place}#gone`], undone: factsWithin(form, place) };
  },

  async move(world, row) {
    const form = await press(world, `[data-move="${row}"]`);
    if (!form) return;
    const [list, index] = row.split('.');
    const [lower, upper] = [index, index - 1].map((index) => labelOf(form.values[list][index]));
    const order = (first, second) => `${form.record}/${list}#${first}<${second}`;
    return { place: placeAt(form.values, row), made: [order(lower, upper)], undone: [order(upper, lower)] };
  }
};
