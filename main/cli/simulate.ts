import { mkdirSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { InputError } from '../../engine/errors';
import { resolveMachine } from '../../engine/machines';
import { describeRace, possibleRaces } from '../../engine/study/comparison';
import type { Outputs, Size } from '../../engine/study/workload';
import type { ShownRun } from '../../preload/contract';
import { freeName, gridOf, plural } from '../../preload/grid';
import type { Study, StudyDefinition } from '../../preload/study';
import { MemoryFiles, onFile, writeAtomically } from '../files';
import type { Project } from '../project/project';
import { checkReportPath, exportReport } from '../reports';
import { resultsJson } from '../reports/json';
import { startChildWorker } from '../runs/child-worker';
import { planStudy } from '../runs/plan';
import { simulatorPool } from '../runs/process-simulator';
import { runStudy } from '../runs/run-study';
import { LocalSimulator } from '../runs/simulator';
import { EXIT_BAD_RUN } from './exit-status';
import { chooseMachine, chooseWorkloads, listItems, type MachineOptions } from './inputs';
import { ProgressLine } from './progress';
import { comparisonText, runText } from './results-text';

interface StudyOptions extends MachineOptions {
  size: Size;
  plugin?: string[];
  jobs?: number;
  maxCycles?: number;
  maxInstructions?: number;
  project?: string;
  study?: string;
  report?: string;
  json?: boolean;
}

interface Request {
  workloads: string[];
  /** Without them, the machine's default. */
  designs?: string[];
  dump?: string;
  describe(definition: StudyDefinition, runs: ShownRun[]): string;
}

export function compareCommand(options: StudyOptions & { workloads: string[]; designs: string[] }) {
  return study(options, {
    workloads: listItems('--workloads', options.workloads),
    designs: listItems('--designs', options.designs),
    describe: comparisonText,
  });
}

export function runCommand(
  workload: string,
  options: StudyOptions & { design?: string; dump?: string },
) {
  if (workload === 'all' && options.dump) throw new InputError('--dump takes one workload.');
  return study(options, {
    workloads: [workload],
    designs: options.design ? [options.design] : undefined,
    dump: options.dump,
    describe: (_, runs) => runs.map(({ result }) => runText(result)).join('\n'),
  });
}

function defaultName({ workloads, designs }: StudyDefinition): string {
  const brief = (names: string[], noun: string) =>
    names.join(', ').length > 30 && names.length > 1
      ? plural(names.length, noun)
      : names.join(', ');
  const rows = workloads.map(({ name }) => name);
  const columns = designs.map(({ text }) => text);
  return `${brief(rows, 'workload')} × ${brief(columns, 'design')}`;
}

/** A command that is given again finds its study again. */
function storeStudy(project: Project, definition: StudyDefinition, name?: string): Study {
  const studies = project.studies();
  const earlier = studies.find((study) =>
    name ? study.name === name : isDeepStrictEqual(study.definition, definition),
  );
  if (!earlier) {
    const taken = studies.map((study) => study.name);
    return project.addStudy(name || freeName(defaultName(definition), taken), definition);
  }
  const updated = { ...earlier, definition };
  project.saveStudy(updated);
  return updated;
}

function dumpBuffers(folder: string, buffers: Outputs): void {
  const escape = (character: string) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`;
  for (const [name, { buffer, byteOffset, byteLength }] of Object.entries(buffers)) {
    const path = join(folder, `${name.replace(/[%/\\:*?"<>|\p{Cc}]/gu, escape)}.bin`);
    writeAtomically(path, new Uint8Array(buffer, byteOffset, byteLength));
  }
}

async function study(options: StudyOptions, request: Request): Promise<void> {
  const { size, maxCycles, maxInstructions, report, jobs = availableParallelism() } = options;
  const { dump } = request;
  const files = new MemoryFiles();
  const machine = await chooseMachine(options);
  const designs = request.designs ?? [resolveMachine(machine).defaults];
  const plugins =
    options.plugin && (await (await import('../plugins/load')).loadPlugins(options.plugin, files));
  const definition: StudyDefinition = {
    workloads: await chooseWorkloads(request.workloads, files),
    designs: designs.map((text, colour) => ({ text, colour })),
    baseline: designs[0],
    machine: { base: machine.base, overrides: [...machine.overrides] },
    size,
    limits: { ...(maxCycles && { maxCycles }), ...(maxInstructions && { maxInstructions }) },
    ...(plugins && { plugins }),
  };

  // Whatever can be refused is refused before anything is run or written.
  const plan = planStudy(definition);
  if (plan.problems.length) throw new InputError(plan.problems[0].message);
  if (report) checkReportPath(report, options.project);
  if (dump) onFile('create', dump, () => mkdirSync(dump, { recursive: true }));

  let project: Project | undefined;
  let stored = { name: options.study || defaultName(definition), notes: '', definition };
  if (options.project) {
    project = (await import('../project/project')).Project.open(options.project, { create: true });
    for (const content of files.contents.values()) project.putFile(content);
    stored = storeStudy(project, definition, options.study);
  }

  const progress = new ProgressLine();
  const runs = await runStudy(plan, {
    files,
    project,
    again: Boolean(dump),
    // Naming a file with --plugin is the consent.
    consent: () => true,
    simulators: (count) =>
      Math.min(count, jobs) > 1
        ? simulatorPool(Math.min(count, jobs), startChildWorker)
        : [new LocalSimulator(dump ? ({ buffers }) => dumpBuffers(dump, buffers) : undefined)],
    onBadInput: 'throw',
    onProgress: (state) => progress.show(state),
    onRun: ({ result }) => progress.finished(result),
  }).finally(() => {
    progress.clear();
    project?.close();
  });
  progress.summarize(runs.length);

  process.stdout.write(
    options.json ? resultsJson(definition, runs) : request.describe(definition, runs),
  );
  if (options.json)
    for (const race of possibleRaces(gridOf(definition, runs))) console.error(describeRace(race));
  if (runs.some(({ result }) => result.status === 'wrong' || result.status === 'failed'))
    process.exitCode = EXIT_BAD_RUN;
  if (report) await exportReport(report, { study: stored, runs, files });
}
