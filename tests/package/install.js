// Installs the package with the commands that the README gives, word for word.
import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { samplesOf } from '../project/docs-samples.js';
import { run, writeFiles } from './shell.js';

/** The commands under the comment that starts with `label`, up to the next blank line. */
export function readmeCommands(label, { repository, clone }) {
  const paragraphs = samplesOf('README.md').flatMap(({ code }) => code.trim().split('\n\n'));
  const paragraph = paragraphs.find((text) => text.startsWith(`# ${label}`));
  assert.ok(paragraph, `The README has no commands under a comment that starts with "# ${label}".`);
  return paragraph
    .replaceAll('<repository-url>', repository)
    .replaceAll('<clone>', clone)
    .split('\n')
    .slice(1)
    .join(' && ');
}

/** For a way to install that no whole app takes. Peers are left out where the tool allows it, to save time. */
export async function installBare(place, commands) {
  writeFiles(place.folder, { 'package.json': { private: true } });
  await run(commands, place, { npm_config_legacy_peer_deps: 'true' });
  for (const file of ['index.js', 'index.d.ts', 'server/index.js']) {
    const path = join(place.folder, 'node_modules/sveltekit-live-form/dist', file);
    assert.ok(existsSync(path), `${commands} left no ${path}.`);
  }
}
