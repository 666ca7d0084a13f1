import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { Session } from 'node:inspector/promises';
import { SourceMap } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { loadApp } from '../harness/app.js';
import { buildFolder } from '../harness/build.js';
import { moduleName } from '../harness/bundle.js';
import { contenders } from '../harness/contenders.js';
import { middleQuantity, openPage } from '../harness/page.js';
import { prepareReplay } from '../harness/replay.js';
import { markdownTable } from '../harness/report.js';
import { timeCalls } from '../harness/timing.js';

const maps = new Map();

/** A frame's function, and its place in the source that it was built from. */
function describeFrame(id, { functionName, url, lineNumber, columnNumber }) {
  const script = url.startsWith('file:')
    ? fileURLToPath(url)
    : url.startsWith('http:') && join(buildFolder(id), 'output/client', new URL(url).pathname);
  if (!script || !existsSync(`${script}.map`)) return `${functionName} ${url}`;

  if (!maps.has(script)) maps.set(script, new SourceMap(JSON.parse(readFileSync(`${script}.map`, 'utf8'))));
  const { originalSource = '', originalLine } = maps.get(script).findEntry(lineNumber, columnNumber);
  const source = moduleName(resolve(dirname(script), originalSource)).replace(/.*node_modules\//, '');
  return `${functionName} ${source}:${originalLine + 1}`;
}

/** The functions with the most samples of their own. The whole profile is saved for DevTools. */
function hotSpots(id, name, profile) {
  const file = join(buildFolder(id), `${name}.cpuprofile`);
  writeFileSync(file, JSON.stringify(profile));

  const hits = new Map();
  for (const { callFrame, hitCount } of profile.nodes) {
    if (/^\((idle|program)\)$/.test(callFrame.functionName)) continue;
    const frame = describeFrame(id, callFrame);
    hits.set(frame, (hits.get(frame) ?? 0) + hitCount);
  }
  const total = [...hits.values()].reduce((sum, count) => sum + count);
  const top = [...hits].sort((a, b) => b[1] - a[1]).slice(0, 20);
  return markdownTable([
    ['Self', moduleName(file)],
    ...top.map(([frame, count]) => [`${((100 * count) / total).toFixed(1)}%`, frame.trim()])
  ]);
}

async function startProfiler(send) {
  await send('Profiler.enable');
  await send('Profiler.setSamplingInterval', { interval: 200 });
  await send('Profiler.start');
  return async () => (await send('Profiler.stop')).profile;
}

async function profileServer(task) {
  const repeat = async (milliseconds) => {
    for (const started = performance.now(); performance.now() - started < milliseconds;)
      await timeCalls(task, 20);
  };
  await repeat(500);
  const session = new Session();
  session.connect();
  const stop = await startProfiler(session.post.bind(session));
  await repeat(2000);
  return stop();
}

async function profileBrowser(id) {
  let send, stop;
  const { page } = await openPage(id, '1000', {
    async prepare(blank) {
      const devtools = await blank.context().newCDPSession(blank);
      send = devtools.send.bind(devtools);
      stop = await startProfiler(send);
    }
  });
  const hydration = await stop();

  stop = await startProfiler(send);
  await page.$eval(middleQuantity('1000'), async (input) => {
    for (const started = performance.now(); performance.now() - started < 1000;) {
      input.valueAsNumber++;
      input.dispatchEvent(new InputEvent('input', { bubbles: true }));
      await window.bench.tick();
    }
  });
  return { hydration, keystroke: await stop() };
}

/** Where a contender spends its time on a check, on rendering, on hydration and on a keystroke. */
export async function explain(id) {
  const contender = contenders.find((entry) => entry.id === id);
  const profiles = {};
  for (const order of contender.posts.includes('check') ? ['3', '1000'] : []) {
    const edit = { kind: 'check', order, quantity: 0 };
    const { replay } = await prepareReplay(contender, edit, { throughKit: id === 'remote' });
    profiles[`check-${order}`] = await profileServer(replay);
  }
  const { respond } = await loadApp(id);
  profiles.render = await profileServer(async () =>
    (await respond(new Request('http://127.0.0.1/1000'))).text()
  );
  Object.assign(profiles, await profileBrowser(id));

  return Object.entries(profiles)
    .map(([name, profile]) => hotSpots(id, name, profile))
    .join('\n\n');
}
