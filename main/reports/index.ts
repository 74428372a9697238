import { accessSync, constants } from 'node:fs';
import { dirname, extname, resolve } from 'node:path';
import { InputError } from '../../engine/errors';
import type { StudyRun } from '../../engine/study/comparison';
import { REPORT_FORMATS, type ReportFormat } from '../../preload/choices';
import type { Study } from '../../preload/study';
import { type FileStore, isSameFile, onFile, writeAtomically } from '../files';
import { resultsJson } from './json';

export interface Report {
  study: Omit<Study, 'id'>;
  runs: readonly StudyRun[];
  files: FileStore;
}

// Loaded on demand, since the chart library takes longer to load than a small run to finish.
const RENDERERS: Record<ReportFormat, (report: Report) => Promise<string>> = {
  html: async (report) => (await import('./html')).htmlReport(report),
  csv: async (report) => (await import('./csv')).csvReport(report),
  svg: async (report) => (await import('./svg')).speedupSvg(report),
  json: async ({ study, runs }) => resultsJson(study.definition, runs),
};

function formatOf(path: string): ReportFormat {
  const format = REPORT_FORMATS.find((known) => extname(path).toLowerCase() === `.${known}`);
  if (format) return format;
  const extensions = REPORT_FORMATS.map((known) => `.${known}`).join(', ');
  throw new InputError(
    `Cannot tell the format of ${path}. End its name with one of ${extensions}.`,
  );
}

/** Lets a long study be refused before it runs, rather than after. */
export function checkReportPath(path: string, project?: string): void {
  formatOf(path);
  onFile('write', path, () => accessSync(dirname(path), constants.W_OK));
  if (project && (resolve(path) === resolve(project) || isSameFile(path, project)))
    throw new InputError(`The report would replace the project, ${path}. Give it another name.`);
}

export function renderReport(format: ReportFormat, report: Report): Promise<string> {
  if (!report.runs.length)
    throw new InputError(`"${report.study.name}" has no results yet. Run it first.`);
  return RENDERERS[format](report);
}

export async function exportReport(path: string, report: Report): Promise<void> {
  writeAtomically(path, await renderReport(formatOf(path), report));
}
