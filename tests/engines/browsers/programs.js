import { existsSync, readdirSync } from 'node:fs';
import { delimiter, join } from 'node:path';

export function findOnPath(name) {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  return folders.map((folder) => join(folder, name)).find(existsSync);
}

export function findFirefox() {
  return findOnPath('firefox-esr') ?? findOnPath('firefox');
}

/** WebKitGTK's own browser, which distributions keep off the PATH. */
export function findMiniBrowser() {
  const architectures = existsSync('/usr/lib')
    ? readdirSync('/usr/lib').filter((name) => name.includes('-linux-'))
    : [];
  return ['/usr/libexec', '/usr/lib', ...architectures.map((name) => `/usr/lib/${name}`)]
    .flatMap((folder) =>
      ['webkit2gtk-4.1', 'webkitgtk-6.0', 'webkit2gtk-4.0'].map((name) => join(folder, name, 'MiniBrowser'))
    )
    .find(existsSync);
}
