import { installDependencies } from './install.js';
import { run } from './run.js';

installDependencies();
run('npm run build -- --logLevel warn');
await import('./serve.js');
