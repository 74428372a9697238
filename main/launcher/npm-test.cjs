// `npm test`, which installs and builds first on a fresh clone.
const { join } = require('node:path');
const { prepareCheckout } = require('./checkout.cjs');
const { ROOT, handOver } = require('./runtime.cjs');

prepareCheckout({ window: true });
handOver([join(ROOT, 'node_modules', 'vitest', 'vitest.mjs'), 'run', ...process.argv.slice(2)]);
