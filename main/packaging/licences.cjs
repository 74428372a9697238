// Gathers the licences of the code that a build bundles: each package that the sources import,
// and all that those depend on.
const { existsSync, readdirSync, readFileSync, statSync } = require('node:fs');
const { isBuiltin } = require('node:module');
const { dirname, join } = require('node:path');
const { ROOT } = require('../launcher/runtime.cjs');
const { sourceFiles } = require('../launcher/sources.cjs');

const IMPORT =
  /(?:^import |^(?:import|export|\}).* from |\bimport\()'((?:@[\w.-]+\/)?\w[\w.:-]*)/gm;
const NOTICE = /^(licen[cs]e|notice|copying)/i;
/** Electron brings its own notices. */
const NOT_BUNDLED = new Set(['electron', 'warpbench']);

const read = (...path) => readFileSync(join(...path), 'utf8');

function importedPackages() {
  const names = sourceFiles()
    .filter((file) => /\.(ts|vue)$/.test(file))
    .flatMap((file) => [...read(ROOT, file).matchAll(IMPORT)].map(([, name]) => name));
  return [...new Set(names)].filter((name) => !isBuiltin(name) && !NOT_BUNDLED.has(name));
}

/** As Node looks for it, but whatever the package exports. */
function locate(name, from) {
  const folder = join(from, 'node_modules', name);
  if (existsSync(folder)) return folder;
  if (from === dirname(from)) throw new Error(`The package ${name} is not installed.`);
  return locate(name, dirname(from));
}

function notices(path) {
  if (!statSync(path).isDirectory()) return [read(path).trim()];
  return readdirSync(path)
    .filter((name) => NOTICE.test(name))
    .flatMap((name) => notices(join(path, name)));
}

function thirdPartyLicences() {
  const folders = new Set(importedPackages().map((name) => locate(name, ROOT)));
  const sections = new Set();
  for (const folder of folders) {
    const {
      name,
      version,
      license,
      author,
      dependencies = {},
    } = JSON.parse(read(folder, 'package.json'));
    for (const dependency of Object.keys(dependencies)) folders.add(locate(dependency, folder));
    const texts = notices(folder);
    if (!texts.length) texts.push(`By ${author?.name ?? author}. It comes with no licence file.`);
    sections.add(
      [`==== ${name} ${version}${license ? ` (${license})` : ''}`, ...texts].join('\n\n'),
    );
  }
  const preface = 'Warpbench is built with these packages, and holds code from them.';
  return [preface, ...[...sections].sort(), read(__dirname, 'inside-pdfmake.txt')].join('\n\n');
}

module.exports = { thirdPartyLicences };
