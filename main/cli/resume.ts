import { InputError } from '../../engine/errors';
import type { Study } from '../../preload/study';
import { Project } from '../project/project';
import { checkReportPath } from '../reports';
import { planStudy } from '../runs/plan';
import { checkExecutor, execute, type ExecuteOptions } from './execute';
import { announce } from './sweep-text';

interface ResumeOptions extends ExecuteOptions {
  study?: string;
  trustPlugins?: boolean;
}

function findStudy(project: Project, path: string, name?: string): Study {
  const studies = project.studies();
  const study = name ? studies.find((one) => one.name === name) : project.lastUsedStudy();
  if (study) return study;
  if (!studies.length) throw new InputError(`${path} holds no study.`);
  const names = studies.map((one) => `"${one.name}"`).join(', ');
  throw new InputError(`${path} has no study "${name}". It has ${names}.`);
}

/** Runs what a stored study lacks, from the project's own copies of its files. */
export async function resumeCommand(path: string, options: ResumeOptions): Promise<void> {
  checkExecutor(options, path);
  if (options.report) checkReportPath(options.report, path);
  const project = Project.open(path, { create: false });
  try {
    const study = findStudy(project, path, options.study);
    const plan = planStudy(study.definition);
    if (plan.problems.length) throw new InputError(plan.problems[0].message);
    if (!plan.runs.length) throw new InputError(`"${study.name}" needs a workload and a design.`);
    if (study.definition.sweep) announce(plan, project, options);
    const consent = () => Boolean(options.trustPlugins);
    await execute({ study, plan, files: project, project, consent }, options);
  } finally {
    project.close();
  }
}
