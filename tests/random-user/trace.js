// A trace is a run in one line: `merge autosave: type title, blur, pass save, drop save`.
import { factsOnlyIn, isWord } from './facts.js';
import { firstValues } from './store.js';

export const writeTrace = ({ options, steps }) => `${Object.keys(options).join(' ')}: ${steps.join(', ')}`;

export function readTrace(text) {
  const [names, steps] = text.split(':');
  const parts = (text, separator) => text.split(separator).flatMap((part) => part.trim() || []);
  return {
    options: Object.fromEntries(parts(names, ' ').map((name) => [name, true])),
    steps: parts(steps, ',')
  };
}

function difference(record, before, after) {
  const signed = (sign, values, other) =>
    factsOnlyIn(record, values, other)
      .filter((fact) => sign === '+' || isWord(fact))
      .map((fact) => sign + fact);
  return [...signed('+', after, before), ...signed('-', before, after)].join(' ');
}

function pageNews({ before, after }) {
  const { form } = after;
  const news = [];
  if (after.address !== before?.address) news.push(`address ${after.address}`);
  if (!form) return before?.form ? [...news, after.page ? 'no form' : 'error page'] : news;

  const was = before?.form?.life === form.life ? before.form : undefined;
  const shown = difference(form.record, was?.values ?? firstValues(form.record), form.values);
  if (!was) news.push(`form of record ${form.record} ${shown}`.trim());
  else if (shown) news.push(`page ${shown}`);
  for (const [name, message] of Object.entries(form.errors)) {
    if (message !== was?.errors[name]) news.push(`shows "${name} ${message.split('. ')[0]}"`);
  }
  if (form.failure !== was?.failure) news.push(form.failure ? 'shows a failure' : 'failure gone');
  return news;
}

function newsOf(history, moment) {
  const { at, leg, request, told } = moment;
  const isNow = (each) => each.at === at;
  return [
    ...(leg ? [`the ${leg}${leg === 'request' && request.isReplayed ? ', replayed' : ''}`] : []),
    ...history.writes
      .filter(isNow)
      .map(
        ({ record, before, after }) => `STORE ${record} ${difference(record, before, after) || 'as it was'}`
      ),
    ...pageNews(moment),
    ...told.map(({ type, errors }) => `told: ${type}${errors ? ` (${Object.keys(errors)})` : ''}`),
    ...history.requests
      .filter(({ leftAt }) => leftAt === at)
      .map(({ kind, url }) => `${kind} leaves for ${new URL(url).pathname.replace('/__data.json', '')}`)
  ];
}

/** Tells a run step by step, up to its first fault. */
export function tell({ history, faults: [fault] }) {
  const lines = history.moments.slice(0, (fault?.at ?? history.end) + 1).flatMap((moment) => {
    const news = newsOf(history, moment).join('; ');
    const tab = history.lastViews[1] ? `tab ${moment.tab + 1}  ` : '';
    const line =
      news || moment.at < history.restsAt ? [`  ${tab}${moment.step.padEnd(23)} ${news}`.trimEnd()] : [];
    return moment.at === history.restsAt ? ['  (coming to rest)', ...line] : line;
  });
  return [...lines, fault ? `  ${fault.rule}: ${fault.text}` : '  No law was broken.'].join('\n');
}
