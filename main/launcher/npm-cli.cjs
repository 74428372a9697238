// `npm start` and `npm run cli`. npm moves to the package's root, but paths that the user typed
// are meant from where they stood.
if (process.env.INIT_CWD) process.chdir(process.env.INIT_CWD);
require('./warpbench.cjs');
