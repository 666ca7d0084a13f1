// Takes the fixture app through Firefox and WebKit. Arguments go to Playwright, which is only the test runner here.
import { installDependencies } from '../../scripts/install.js';
import { run } from '../../scripts/run.js';
import { installBrowsers, installPuppeteer } from './install.js';

await installDependencies();
await installPuppeteer();
await installBrowsers();

const options = process.argv.slice(2).map((option) => JSON.stringify(option));
await run(`npx playwright test --config tests/engines/playwright.config.ts ${options.join(' ')}`);
