import { build } from '../harness/build.js';
import { budget, readBundle } from '../harness/bundle.js';
import { hasPage } from '../harness/contenders.js';
import { atMost, units, within } from '../harness/report.js';
import { byId, mapValues } from '../harness/timing.js';

export const title = 'Bundle';

export async function measure(contenders) {
  const sizes = await mapValues(byId(contenders.filter(hasPage)), async ({ id }) => {
    await build(id);
    return readBundle(id).gzipped;
  });
  return [
    {
      label: 'Gzipped JavaScript over the floor page',
      values: await mapValues(sizes, (size) => size - sizes.floor),
      unit: (bytes) => `${units.count(bytes)} B`,
      must: atMost(budget, `${units.count(budget)} B`),
      aim: within(1, 'remote', 'under the remote form')
    }
  ];
}
