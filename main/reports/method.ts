import { InputError } from '../../engine/errors';
import { machineSettings, resolveMachine } from '../../engine/machines';
import { resolveDesign } from '../../engine/study/design';
import type { StudyDefinition } from '../../preload/study';
import { catalog } from '../catalog';
import { storedText } from '../files';
import { ENGINE_VERSION } from '../version';
import type { Report } from '.';
import { type Markup, markup, table } from './markup';

/** The part of a report that says what was run, and how to run it again. */

const MACHINE_FILE = 'machine.json';
const MAX_LISTING_LENGTH = 20_000;

function shellWord(word: string): string {
  return /^[\w+=:,./@%-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}

export function reproducingCommand(definition: StudyDefinition): string {
  const { workloads, designs, baseline, machine, size, limits } = definition;
  const others = designs.map(({ text }) => text).filter((text) => text !== baseline);
  const options = [
    ['--workloads', workloads.map(({ text }) => text).join(',')],
    ['--designs', [baseline, ...others].join(',')],
    ['--machine', typeof machine.base === 'string' ? machine.base : MACHINE_FILE],
    ...machine.overrides.map((override) => ['--set', override]),
    ['--size', size],
    limits.maxCycles ? ['--max-cycles', String(limits.maxCycles)] : [],
    limits.maxInstructions ? ['--max-instructions', String(limits.maxInstructions)] : [],
  ];
  return ['warpbench', 'compare', ...options.flat()].map(shellWord).join(' ');
}

/** A study from another version may name what this one does not know. */
function ifKnown<Value>(resolve: () => Value): Value | undefined {
  try {
    return resolve();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

function designsSection({ designs, machine }: StudyDefinition): Markup {
  const resolved = designs.map(({ text }) => ifKnown(() => resolveDesign(text, machine)));
  const used = resolved.flatMap((design) => design?.policies.map(({ policy }) => policy.id) ?? []);
  const policies = catalog().policies.filter(({ id }) => used.includes(id));
  const rows = designs.map(({ text }, at) => [
    text,
    resolved[at]?.canonical ?? 'Not known to this version',
    resolved[at]?.machine.id,
  ]);
  return markup`<h3>Designs</h3>
${table(['Design', 'In full', 'Machine'], rows, 'prose')}
<dl>${policies.map(
    ({ id, name, summary, citation, departures }) =>
      markup`<dt>${id}: ${name}</dt><dd>${summary} ${citation && markup`<cite>${citation}</cite>`}
${departures.length > 0 && markup`<br>Departures from the paper: ${departures.join(' ')}`}</dd>\n`,
  )}</dl>`;
}

function workloadsSection({ workloads, size }: StudyDefinition): Markup {
  const bundled = catalog().workloads;
  const entries = workloads.map(({ name, text, description, files }) => {
    const known = bundled.find(({ id }) => id === text.split(':')[0]);
    const about = description
      ? 'Supplied by the user, and kept in the project.'
      : `${known?.description ?? ''} ${known?.provenance ?? ''} Size: ${size}.`;
    const hashes = Object.entries(files).map(
      ([file, hash]) => markup`<br>${file}: SHA-256 <code>${hash}</code>`,
    );
    return markup`<dt>${name}</dt><dd>${about}${hashes}</dd>\n`;
  });
  return markup`<h3>Workloads</h3>\n<dl>${entries}</dl>`;
}

function machineSection({ machine: choice }: StudyDefinition): Markup {
  const machine = ifKnown(() => resolveMachine(choice));
  const settings = machine ? machineSettings(machine) : [];
  const rows = settings.map(({ path, value, summary }) => [path, String(value), summary]);
  return markup`<h3>Machine</h3>
<p>${machine ? `${machine.name}. ${machine.summary}` : 'Not known to this version.'}
${choice.overrides.length > 0 && `Overrides: ${choice.overrides.join(', ')}.`}</p>
<details><summary>All settings</summary>${table(['Setting', 'Value', 'Meaning'], rows, 'prose')}</details>`;
}

function listing(name: string, content: unknown): Markup | false {
  const json = JSON.stringify(content, null, 2);
  if (json.length > MAX_LISTING_LENGTH) return false;
  return markup`<details><summary>${name}</summary><pre>${json}</pre></details>`;
}

export function methodSection({ study: { definition }, runs, files }: Report): Markup {
  const isOld = runs.some(({ engineVersion }) => engineVersion !== ENGINE_VERSION);
  const { base } = definition.machine;
  const needsFiles = definition.workloads.some(({ files }) => Object.keys(files).length);
  return markup`<h2>Method</h2>
${isOld && markup`<p class="warning">This describes engine ${ENGINE_VERSION}. Defaults and presets may have differed in the one that made the results.</p>`}
${designsSection(definition)}
${workloadsSection(definition)}
${machineSection(definition)}
<h3>To reproduce</h3>
<pre>${reproducingCommand(definition)}</pre>
${needsFiles && markup`<p>The command needs the user's files. The project holds copies, and runs the study without them.</p>`}
${typeof base !== 'string' && listing(MACHINE_FILE, base)}
${definition.workloads.map(
  ({ text, description }) =>
    description && listing(text, JSON.parse(storedText(files, description))),
)}`;
}
