const { existsSync, lstatSync, mkdirSync } = require('node:fs');
const { tmpdir } = require('node:os');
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

/** Whoever can write to the folder can have us run their code, so it must be this user's alone. */
function codeCacheFolder() {
  const user = process.getuid?.();
  const folder = join(tmpdir(), `warpbench-code-${user ?? 'cache'}`);
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    const status = lstatSync(folder);
    // On Windows each user has a temporary folder of their own.
    const isOwn = user === undefined || (status.uid === user && (status.mode & 0o022) === 0);
    return status.isDirectory() && isOwn ? folder : undefined;
  } catch {
    return undefined;
  }
}

/** Runs a CommonJS script with this process's arguments, handing over to a newer Node if need be. */
function runOnCurrentNode(script, args) {
  const cache = codeCacheFolder();
  if (nodeIsCurrent) {
    if (cache) require('node:module').enableCompileCache(cache);
    require(script);
    return;
  }
  const enable = cache
    ? `require('node:module').enableCompileCache(${JSON.stringify(cache)});`
    : '';
  handOver(['-e', `${enable} require(process.argv[1])`, '--', script, ...args]);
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
