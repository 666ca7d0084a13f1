// What the outside apps install: this package in both of its forms, and a Node that SvelteKit 3 runs on.
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { root } from '../../scripts/run.js';
import { run, writeFiles } from './shell.js';

/** The path of the file that `npm pack` makes. */
export async function pack(scratch) {
  await run(`npm pack --pack-destination "${scratch}"`, { folder: root });
  return join(
    scratch,
    readdirSync(scratch).find((name) => name.endsWith('.tgz'))
  );
}

/** Copies what a clone would have if the working tree were committed as it is. */
export function copyCheckout(folder) {
  const listing = ['ls-files', '-z', '--cached', '--others', '--exclude-standard'];
  for (const file of execFileSync('git', listing, { cwd: root, encoding: 'utf8' }).split('\0')) {
    if (file && existsSync(join(root, file))) cpSync(join(root, file), join(folder, file));
  }
}

/** The URL of a repository that holds the working tree. */
export async function gitUrl(scratch) {
  const folder = join(scratch, 'repository');
  copyCheckout(folder);
  const settings = '-c user.name=test -c user.email=test@example.com -c commit.gpgsign=false';
  await run(`git init --quiet && git add --all && git ${settings} commit --quiet -m Package`, { folder });
  return `git+${pathToFileURL(folder)}`;
}

/** The folder of a `node` that is version 24. The npm package fetches it in its install script. */
export async function node24(scratch) {
  const folder = join(scratch, 'node');
  writeFiles(folder, { 'package.json': { dependencies: { node: '24' }, allowScripts: { node: true } } });
  await run('npm install --no-audit --no-fund', { folder });
  return join(folder, 'node_modules/node/bin');
}
