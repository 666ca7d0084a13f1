// One more run of a part, in a process of its own. Its arguments are the part and the contenders' ids.
import { contenders } from './contenders.js';
import { closeBrowser } from './page.js';

const [name, ...ids] = process.argv.slice(2);
const { measure } = await import(`../parts/${name}.js`);
const rows = await measure(contenders.filter(({ id }) => ids.includes(id)));
await closeBrowser();
process.send(Object.fromEntries(rows.map(({ label, values }) => [label, values])), () => process.exit());
