import { accessSync, constants, existsSync, statSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { attempt } from './run.js';

// The headless shell comes first, since it is the quickest.
const names = [
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome',
  'chrome.exe'
];

/** Chromium calls home as it starts, and imitates a GPU where there is none. Both only slow a test down. */
const args = [
  '--disable-gpu',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-quic'
];

/** @param {string} path */
function isExecutable(path) {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** The browser named by CHROME_PATH, else the first on PATH, else the one that Playwright downloaded. */
async function findBrowser() {
  const setting = process.env.CHROME_PATH;
  if (setting) {
    if (isExecutable(setting)) return setting;
    throw new Error(`CHROME_PATH is ${setting}, which is not an executable file.`);
  }
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  const onPath = names.flatMap((name) => folders.map((folder) => join(folder, name))).find(isExecutable);
  if (onPath) return onPath;

  // Imported late, because this file is loaded before a fresh clone has its dependencies.
  const { chromium } = await import('@playwright/test');
  return [chromium.executablePath()].find(isExecutable);
}

async function installBrowser() {
  if (await attempt('npx playwright install chromium --no-shell')) return;
  if (process.getuid?.() !== 0 || !existsSync('/etc/debian_version')) return;
  const packages = 'chromium chromium-headless-shell';
  await attempt(`apt-get update && apt-get install --yes --no-install-recommends ${packages}`, {
    DEBIAN_FRONTEND: 'noninteractive'
  });
}

/** The path of a Chrome or Chromium, which is installed first if there is none. */
export async function ensureBrowser() {
  const found = await findBrowser();
  if (found) return found;

  console.log('No Chrome or Chromium was found, so one will be installed.');
  await installBrowser();
  const installed = await findBrowser();
  if (installed) return installed;
  throw new Error('The browser tests need Chrome or Chromium. Install one, or set CHROME_PATH to its path.');
}

/** What to pass to Playwright's `chromium.launch()`. */
export async function launchOptions() {
  return { executablePath: await ensureBrowser(), args };
}
