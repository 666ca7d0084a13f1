import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { resolve } from 'node:path';
import { test } from '@playwright/test';

/** Serves an app with `vite dev` for the tests of one file. */
export function useDevServer(cwd, port) {
  let vite;
  test.use({ baseURL: `http://127.0.0.1:${port}` });

  test.beforeAll(() => {
    const options = ['--host', '127.0.0.1', '--port', `${port}`, '--strictPort', '--logLevel', 'error'];
    vite = spawn(process.execPath, [resolve('node_modules/vite/bin/vite.js'), 'dev', ...options], {
      cwd,
      stdio: ['pipe', 'inherit', 'inherit']
    });
  });

  test.afterAll(async () => {
    if (vite.kill()) await once(vite, 'exit');
  });
}
