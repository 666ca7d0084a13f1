import assert from 'node:assert/strict';
import { loadApp } from '../harness/app.js';
import { build } from '../harness/build.js';
import { budget, weighPages } from '../harness/bundle.js';
import { hasPage, surveys } from '../harness/contenders.js';
import { aheadOf, atMost, units } from '../harness/report.js';
import { byId, mapValues } from '../harness/timing.js';

export const title = 'Bundle';

const unit = (bytes) => `${units.count(bytes)} B`;

async function weighSurvey(id) {
  const { respond } = await loadApp(id);
  const html = await (await respond(new Request('http://127.0.0.1/survey'))).text();
  assert.equal(html.match(/<(input|select) [^>]*name="question\d+"/g)?.length, 50, `${id} has every control`);
  return weighPages(id).page;
}

export async function measure(contenders) {
  const sizes = await mapValues(byId(contenders.filter(hasPage)), async ({ id }) => {
    await build(id);
    return weighPages(id);
  });
  const described = await mapValues(byId(contenders.filter(({ id }) => id in surveys)), ({ id }) =>
    weighSurvey(surveys[id])
  );
  return [
    {
      label: 'Gzipped JavaScript over the floor page of the same app',
      values: await mapValues(sizes, ({ page, floor }, id) => (id === 'floor' ? 0 : page - floor)),
      unit,
      inManual: true,
      must: atMost(budget, unit(budget))
    },
    {
      label: "The same, with what it adds to the app's shared scripts",
      values: await mapValues(sizes, ({ page }) => page - sizes.floor.page),
      unit,
      inManual: true
    },
    {
      label: 'A page of 50 described fields, all its JavaScript over the floor',
      values: await mapValues(described, (page) => page - sizes.floor.page),
      unit,
      inManual: true,
      must: aheadOf('superforms-live', 'under Superforms with live checks'),
      aim: atMost(24_000, unit(24_000))
    }
  ];
}
