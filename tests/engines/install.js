import { existsSync, readFileSync } from 'node:fs';
import { run } from '../../scripts/run.js';
import { findFirefox, findMiniBrowser, findOnPath } from './browsers/programs.js';

function manifest(path) {
  const url = new URL(path, import.meta.url);
  return existsSync(url) ? JSON.parse(readFileSync(url, 'utf8')) : {};
}

export async function installPuppeteer() {
  const wanted = manifest('package.json').dependencies['puppeteer-core'];
  if (manifest('node_modules/puppeteer-core/package.json').version === wanted) return;
  await run('npm ci --prefix tests/engines --ignore-scripts --no-audit --no-fund');
}

export async function installBrowsers() {
  const found = {
    'firefox-esr': findFirefox(),
    'webkit2gtk-driver': findOnPath('WebKitWebDriver') && findMiniBrowser(),
    xvfb: findOnPath('Xvfb')
  };
  const missing = Object.keys(found)
    .filter((name) => !found[name])
    .join(' ');
  if (!missing) return;

  if (process.getuid?.() !== 0 || !existsSync('/etc/debian_version')) {
    console.error(`These tests need the Debian packages ${missing}, or the same programs on the PATH.`);
    console.error(`Install them with: sudo apt-get install ${missing}`);
    process.exit(1);
  }
  await run(`apt-get update && apt-get install --yes --no-install-recommends ${missing}`, {
    DEBIAN_FRONTEND: 'noninteractive'
  });
}
