// What the outside apps install: this package in both of its forms, and the tools that they do it with.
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
export async function repositoryUrl(scratch) {
  const folder = join(scratch, 'repository');
  copyCheckout(folder);
  const settings = '-c user.name=test -c user.email=test@example.com -c commit.gpgsign=false';
  await run(`git init --quiet && git add --all && git ${settings} commit --quiet -m Package`, { folder });
  return pathToFileURL(folder).href;
}

/** Installs a command such as `node@24`, and gives its folder. Some fetch their binary in an install script. */
export async function tool(scratch, wanted) {
  const [name, version] = wanted.split('@');
  const folder = join(scratch, `${name}-${version}`);
  writeFiles(folder, {
    'package.json': { dependencies: { [name]: version }, allowScripts: { [name]: true } }
  });
  await run('npm install --no-audit --no-fund', { folder });
  return join(folder, 'node_modules/.bin');
}
