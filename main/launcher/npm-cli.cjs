// `npm start` and `npm run cli`. npm moves to the package's root, but paths that the user typed
// are meant from where they stood.
if (process.env.INIT_CWD) process.chdir(process.env.INIT_CWD);

// npm passes a signal only to the shell that it started, which dies without passing it on.
const shell = process.ppid;
const watch = setInterval(() => {
  if (process.ppid === shell) return;
  clearInterval(watch);
  process.kill(process.pid, 'SIGTERM');
}, 250).unref();

require('./warpbench.cjs');
