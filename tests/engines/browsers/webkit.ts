import type { Browser, Launch } from './browser.js';
import { findMiniBrowser } from './programs.js';
import { startDriver } from './webkit-driver.js';

/** WebDriver's characters for the keys that have none. */
const codes = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE007',
  Shift: '\uE008',
  Control: '\uE009',
  End: '\uE010',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015'
};

export const launchWebKit: Launch = async ({ js }) => {
  const driver = await startDriver();
  // Without the page cache, Back loads the page again and restores its controls, which is the harder case.
  const args = ['--automation', '--enable-page-cache=false', `--enable-javascript-markup=${js}`];
  const alwaysMatch = { 'webkitgtk:browserOptions': { binary: findMiniBrowser(), args } };
  const { sessionId } = await driver
    .send('POST', '/session', { capabilities: { alwaysMatch } })
    .catch(async (error) => {
      await driver.stop();
      throw error;
    });

  const post = (path, body = {}) => driver.send('POST', `/session/${sessionId}/${path}`, body);
  async function element(selector) {
    const found = await post('element', { using: 'css selector', value: selector });
    return `element/${Object.values(found)[0]}`;
  }

  return {
    goto: (url) => post('url', { url }),
    reload: () => post('refresh'),
    back: () => post('back'),
    evaluate: (expression) => post('execute/sync', { script: `return ${expression}`, args: [] }),
    click: async (selector) => post(`${await element(selector)}/click`),
    keys(strokes) {
      const actions = strokes.map(({ type, key }) => ({
        type: type === 'down' ? 'keyDown' : 'keyUp',
        value: codes[key] ?? key
      }));
      return post('actions', { actions: [{ type: 'key', id: 'keyboard', actions }] });
    },
    upload: async (selector, path) => post(`${await element(selector)}/value`, { text: path }),
    close: () => driver.send('DELETE', `/session/${sessionId}`).finally(driver.stop)
  } satisfies Browser;
};
