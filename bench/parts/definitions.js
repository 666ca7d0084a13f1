import { retainedBytes } from '../harness/heap.js';
import { importBuilt } from '../harness/import-built.js';
import { atMost, units } from '../harness/report.js';
import { race, timeCalls } from '../harness/timing.js';

export const title = 'Definitions for each request';

const COUNT = 10_000;

async function heapGrowth(check) {
  const heapAfter = async (checks) => {
    for (let done = 0; done < checks; done += 100) await timeCalls(check, 100);
    return retainedBytes();
  };
  const before = await heapAfter(2000);
  return (await heapAfter(COUNT)) - before;
}

export async function measure() {
  const { fixed, cached, fresh } = await importBuilt('definitions', 'bench/definitions/forms.js');
  const times = await race({ fixed, cached }, { rounds: 101, warmUpMilliseconds: 1000 });
  const rows = [
    {
      label: 'A check with a cached definition, to one with a fixed one',
      values: { ours: times.cached / times.fixed },
      unit: (ratio) => `${ratio.toFixed(2)}x`,
      must: atMost(1.1, '1.1x')
    }
  ];
  for (const [name, check] of Object.entries(fresh)) {
    rows.push({
      label: `Heap growth for each of ${units.count(COUNT)} new definitions: ${name}`,
      values: { ours: (await heapGrowth(check)) / COUNT },
      unit: units.bytes,
      // Compiled code and the tables of weak maps still grow a little. One definition takes many kilobytes.
      must: atMost(500, '500 B')
    });
  }
  return rows;
}
