import { build } from '../harness/build.js';
import { budget, readBundle } from '../harness/bundle.js';
import { hasPage } from '../harness/contenders.js';
import { atMost, units, within } from '../harness/report.js';
import { byId, mapValues } from '../harness/timing.js';

export const title = 'Bundle';

const unit = (bytes) => `${units.count(bytes)} B`;

const spreadsAttributes = ({ id }) => id === 'ours' || id === 'remote';

async function sizeOf(id) {
  await build(id);
  return readBundle(id).gzipped;
}

async function sizesOver(floorId, contenders) {
  const floor = await sizeOf(floorId);
  return mapValues(byId(contenders), async ({ id }) => (await sizeOf(id)) - floor);
}

export async function measure(contenders) {
  const targets = {
    unit,
    must: atMost(budget, unit(budget)),
    aim: within(1, 'remote', 'under the remote form')
  };
  return [
    {
      label: 'Gzipped JavaScript over the plain floor page',
      values: await sizesOver('floor', contenders.filter(hasPage)),
      ...targets
    },
    {
      label: 'Gzipped JavaScript over a floor page that spreads attributes',
      values: await sizesOver('floor-spreading', contenders.filter(spreadsAttributes)),
      ...targets
    }
  ];
}
