import { atMost, units } from '../harness/report.js';
import { withSite } from '../harness/site.js';
import { median } from '../harness/timing.js';
import { Visitor } from '../harness/visitor.js';

export const title = 'Load';

const clients = 200;
const duration = 15_000;

/**
 * Asks again as soon as it is answered, and submits at every tenth turn. Only every tenth client signs up, each at its
 * own moment: hashing 200 passwords would take all the processor time that there is.
 */
async function visit(port, number, started) {
  const visitor = new Visitor(port, number);
  const answers = [];
  let signUpAt = number % 10 === 0 ? started + (0.8 * duration * number) / clients : Infinity;

  for (let turn = number; performance.now() < started + duration; turn++) {
    if (performance.now() >= signUpAt) {
      signUpAt = Infinity;
      answers.push({ kind: 'submit', ...(await visitor.signUp()) });
      // Only an account that was stored can refuse this.
      answers.push({ kind: 'submit', ...(await visitor.submitTaken()) });
    } else if (turn % 10 === 0) answers.push({ kind: 'submit', ...(await visitor.submitTaken()) });
    else answers.push({ kind: 'check', ...(await visitor.check()) });
  }
  visitor.leave();
  return answers;
}

async function crowd(port) {
  const started = performance.now();
  const visits = await Promise.all(
    Array.from({ length: clients }, (_, number) => visit(port, number, started))
  );
  return { visits, seconds: (performance.now() - started) / 1000 };
}

export async function measure() {
  const { visits, seconds } = await withSite(crowd);
  const answers = visits.flat();
  const judged = (verdict) => answers.filter((answer) => answer.verdict === verdict);
  const [wrong] = judged('wrong');
  if (wrong) console.error(`The first wrong answer, to a ${wrong.kind}: ${wrong.body.slice(0, 500)}`);

  const row = (label, ours, unit, must) => ({ label, values: { ours }, unit, must });
  const timesOf = (some) => some.map(({ milliseconds }) => milliseconds);
  const slowest = (some) => timesOf(some).reduce((a, b) => Math.max(a, b), 0);
  // A busy Node accepts one connection for each turn of its event loop, so a first answer may wait for the whole run.
  const firsts = new Set(visits.map(([first]) => first));
  const timeRows = (kind, plural) => {
    const all = answers.filter((answer) => answer.kind === kind);
    const later = all.filter((answer) => !firsts.has(answer));
    return [
      row(`${plural} a second`, Math.round(all.length / seconds), units.count),
      row(`Median ${kind}`, median(timesOf(all)), units.time),
      row(`Slowest ${kind} on an open connection`, slowest(later), units.time)
    ];
  };
  return [
    ...timeRows('check', 'Checks'),
    ...timeRows('submit', 'Submits'),
    row('Slowest first answer on a new connection', slowest([...firsts]), units.time),
    row('Wrong answers', judged('wrong').length, units.count, atMost(0, 'none')),
    row('Lost answers', judged('lost').length, units.count, atMost(0, 'none'))
  ];
}
