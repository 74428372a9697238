// npm's `prepare`, which builds the package for `npm pack` and for an install from a git URL.
const { realpathSync } = require('node:fs');
const { sep } = require('node:path');
const { buildPackage } = require('./checkout.cjs');
const { ROOT } = require('./runtime.cjs');

// npm also runs it when a checkout installs its own dependencies. The launcher builds those.
const { INIT_CWD = ROOT, npm_command } = process.env;
const isFromCheckout = (realpathSync(INIT_CWD) + sep).startsWith(ROOT + sep);
if (!isFromCheckout || npm_command === 'pack' || npm_command === 'publish') buildPackage();
