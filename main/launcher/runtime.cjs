const { existsSync } = require('node:fs');
const { dirname, join } = require('node:path');

const ROOT = join(__dirname, '..', '..');
const NEEDED_NODE = 24;
const nodeIsCurrent = parseInt(process.versions.node) >= NEEDED_NODE;

function fail(message) {
  process.stderr.write(`warpbench: ${message}\n`);
  process.exit(1);
}

/** The running Node if it is new enough, and otherwise that of the `node` package. */
function currentNode() {
  if (nodeIsCurrent) return process.execPath;
  const folder = dirname(require.resolve('node/package.json'));
  const binary = join(folder, 'bin', process.platform === 'win32' ? 'node.exe' : 'node');
  if (existsSync(binary)) return binary;
  return fail(
    `Node ${NEEDED_NODE} is needed, and this is ${process.version}. Upgrade Node, or let the ` +
      `"node" package run its install script: npm rebuild node --ignore-scripts=false`,
  );
}

/** Runs a CommonJS script with this process's arguments, handing over to a newer Node if need be. */
function runOnCurrentNode(script, args) {
  if (nodeIsCurrent) {
    require('node:module').enableCompileCache();
    require(script);
    return;
  }
  const load = `require('node:module').enableCompileCache(); require(process.argv[1])`;
  handOver(['-e', load, '--', script, ...args]);
}

/** Starts a current Node in this process's place: same terminal, signals and exit status. */
function handOver(args) {
  const child = require('node:child_process').spawn(currentNode(), args, {
    stdio: 'inherit',
    env: { ...process.env, WARPBENCH_LAUNCHER: String(process.pid) },
  });
  const signals = ['SIGINT', 'SIGTERM', 'SIGHUP'];
  for (const signal of signals) process.on(signal, () => child.kill(signal));
  child.on('error', (error) => fail(`Node could not be started: ${error.message}`));
  child.on('exit', (code, signal) => {
    if (!signal) process.exit(code);
    process.removeAllListeners(signal);
    process.kill(process.pid, signal);
  });
}

module.exports = { ROOT, currentNode, fail, handOver, runOnCurrentNode };
