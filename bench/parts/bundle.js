import { build } from '../harness/build.js';
import { budget, weighPages } from '../harness/bundle.js';
import { hasPage } from '../harness/contenders.js';
import { atMost, units } from '../harness/report.js';
import { byId, mapValues } from '../harness/timing.js';

export const title = 'Bundle';

const unit = (bytes) => `${units.count(bytes)} B`;

export async function measure(contenders) {
  const sizes = await mapValues(byId(contenders.filter(hasPage)), async ({ id }) => {
    await build(id);
    return weighPages(id);
  });
  return [
    {
      label: 'Gzipped JavaScript over the floor page of the same app',
      values: await mapValues(sizes, ({ page, floor }, id) => (id === 'floor' ? 0 : page - floor)),
      unit,
      must: atMost(budget, unit(budget))
    },
    {
      label: "The same, with what it adds to the app's shared scripts",
      values: await mapValues(sizes, ({ page }) => page - sizes.floor.page),
      unit
    }
  ];
}
