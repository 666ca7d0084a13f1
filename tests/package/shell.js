import { spawn } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { root } from '../../scripts/run.js';

/** The environment without what `npm run` added, so that nothing outside finds the checkout's tools. */
function outsideEnv(bin) {
  const own = Object.entries(process.env).filter(
    ([name]) =>
      !/^(npm_(package|lifecycle|execpath|node_execpath|config_local_prefix)|NODE_ENV$|PATH$)/i.test(name)
  );
  const path = process.env.PATH.split(delimiter).filter((folder) => !folder.startsWith(root));
  return { ...Object.fromEntries(own), PATH: [bin ?? [], path].flat().join(delimiter) };
}

/** Starts a shell command in `folder`. `bin` is a folder, or several, to put first on PATH. */
export function start(command, { folder, bin }, env = {}) {
  const child = spawn(command, {
    cwd: folder,
    env: { ...outsideEnv(bin), ...env },
    shell: true,
    stdio: ['ignore', 'pipe', 'pipe']
  });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (output += chunk));
  const ended = new Promise((resolve) => child.on('close', resolve));
  return { child, ended, output: () => stripVTControlCharacters(output) };
}

/** Runs a command that must succeed, and gives what it printed. */
export async function run(command, place, env) {
  const { ended, output } = start(command, place, env);
  if ((await ended) !== 0) throw new Error(`Failed: ${command}\n${output()}`);
  return output();
}

export function writeFiles(folder, files) {
  for (const [file, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    writeFileSync(
      join(folder, file),
      typeof content === 'string' ? content : JSON.stringify(content, null, 2)
    );
  }
}
