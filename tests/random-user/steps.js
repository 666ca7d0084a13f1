// Every step of a trace. One that cannot be taken does nothing, so that any part of a trace is a trace.
import { edits } from './edits.js';
import { saveAsSecondEditor } from './second-editor.js';

const pathOf = (target) => (target === 'elsewhere' ? '/elsewhere' : `/notes/${target}`);

async function activate({ tab }, selector, key = 'Space') {
  if (!(await tab.focus(selector))) return false;
  await tab.press(key);
  return true;
}

const answerGuard = ({ tab }, answer) => tab.run((stays) => (window.user.stays = stays), answer === 'stay');

async function traverse(world, delta, answer) {
  await answerGuard(world, answer);
  const address = await world.tab.run((delta) => {
    history.go(delta);
    return new URL(navigation.entries()[navigation.currentEntry.index + delta].url).pathname;
  }, delta);
  return { headsFor: address };
}

async function visit(world, tab, target) {
  world.current = tab;
  await world.tabs[tab].visit(world.site.origin + pathOf(target));
  world.beginVisit(tab);
  return { headsFor: pathOf(target) };
}

async function connect(world, isOnline) {
  if (world.isOnline === isOnline) return;
  world.isOnline = isOnline;
  for (const tab of world.views.keys()) await world.tabs[tab].run((is) => window.gate.connect(is), isOnline);
  return [...world.views.keys()].map((tab) => ({ tab }));
}

/** `pass save 1` is about the second oldest save that is under way. */
async function carry(world, action, kind, index = 0) {
  const request = world.underWay.filter((request) => request.kind === kind)[index];
  if (!request) return;
  const leg = request.reply ? 'reply' : 'request';
  await world[action](request);
  return { tab: request.tab, request, leg };
}

/** Each gives what the laws need to know of it, for each tab that it concerns. */
const steps = {
  start: (world) => !world.view && visit(world, 0, 1),
  save: async (world) => (await activate(world, '#save')) && { submits: true },
  preview: async (world) => (await activate(world, '#preview')) && {},
  reset: async (world) => (await activate(world, '#reset')) && { resets: true },
  blur: async ({ view, tab }) => view.form?.focus && (await tab.run(() => document.activeElement.blur()), {}),

  /** Presses Enter in a text, and keeps it down until the next key. */
  async enter({ view, tab }) {
    if (!view.form?.focus) return;
    await tab.releaseEnter();
    await tab.holdEnter();
    return { submits: true };
  },
  async repeat({ view, tab }) {
    if (!view.form?.focus || !tab.isHoldingEnter) return;
    await tab.holdEnter();
    return { repeats: true };
  },

  open: async (world) => !world.view.form && (await activate(world, '#open')) && {},
  close: async (world) => (await activate(world, '#close')) && {},
  escape: async ({ view, tab }) => view.form && (await tab.press('Escape'), {}),

  async link(world, target, answer) {
    await answerGuard(world, answer);
    return (await activate(world, `[href="${pathOf(target)}"]`, 'Enter')) && { headsFor: pathOf(target) };
  },
  async hover({ tab }, target) {
    await tab.run(
      (link) => document.querySelector(link).dispatchEvent(new MouseEvent('mousemove', { bubbles: true })),
      `[href="${pathOf(target)}"]`
    );
    return { milliseconds: 30 };
  },
  back: (world, answer) => world.view.canGoBack && traverse(world, -1, answer),
  forward: (world, answer) => world.view.canGoForward && traverse(world, 1, answer),
  async reload(world) {
    if (!world.isOnline) return;
    await world.tab.reload();
    world.beginVisit(world.current);
    return { headsFor: world.view.address };
  },
  async invalidate({ view, tab }) {
    // It would cancel the navigation, which is SvelteKit's doing and the app's.
    if (view.isNavigating) return;
    await tab.run(() => dispatchEvent(new Event('invalidate')));
    return {};
  },

  /** Goes to the other tab, which opens at this record the first time. */
  tab(world, record = 1) {
    if (!world.views[1]) return world.isOnline && visit(world, 1, record);
    world.current = 1 - world.current;
    return {};
  },

  other: (world, ...change) => saveAsSecondEditor(world, ...change) && {},
  wait: ({ views }, milliseconds = 400) => views.map((_, tab) => ({ tab, milliseconds: +milliseconds })),
  offline: (world) => connect(world, false),
  online: (world) => connect(world, true),
  pass: (world, ...which) => carry(world, 'pass', ...which),
  drop: (world, ...which) => carry(world, 'drop', ...which)
};

async function edit(world, name, details) {
  const edit = await edits[name](world, ...details);
  return edit && { edit };
}

/** Takes a step, such as `type title`, and says whether it could be taken. */
export async function take(world, step) {
  const [name, ...details] = step.split(' ');
  if (!edits[name] && !steps[name]) throw new Error(`There is no step "${step}".`);
  const deeds = await (edits[name] ? edit(world, name, details) : steps[name](world, ...details));
  if (!deeds) return false;
  for (const deed of [deeds].flat()) await world.note(step, deed);

  // While the browser is offline, whatever is under way breaks at once.
  for (let count = 0; !world.isOnline && world.underWay.length && count < 20; count++) {
    const { kind } = world.underWay[0];
    await world.note(`(drop ${kind})`, await carry(world, 'drop', kind));
  }
  return true;
}
