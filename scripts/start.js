import { installDependencies } from './install.js';
import { run } from './run.js';

// npm passes a signal only to the shell that runs this script, and some shells then end without passing it
// on. Losing that shell is therefore the sign to stop.
if (process.env.npm_lifecycle_event === 'start') {
  const shell = process.ppid;
  const watch = setInterval(() => {
    if (process.ppid === shell) return;
    clearInterval(watch);
    process.kill(process.pid, 'SIGTERM');
  }, 200).unref();
}

await installDependencies();
await run('npm run build -- --logLevel warn');
await import('./serve.js');
