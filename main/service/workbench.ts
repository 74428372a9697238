import { existsSync, readdirSync } from 'node:fs';
import { join, parse, resolve } from 'node:path';
import { InputError } from '../../engine/errors';
import { PROJECT_EXTENSION, type ThemeChoice } from '../../preload/choices';
import type { Progress, View, WorkbenchEvent } from '../../preload/contract';
import type { Study, StudyDefinition } from '../../preload/study';
import { freeName, messageOf } from '../../preload/words';
import { isSameFile } from '../files';
import { BLANK_STUDY, READY_STUDIES } from '../catalog/studies';
import { Consents } from '../plugins/consents';
import { Project } from '../project/project';
import type { Report } from '../reports';
import { planStudy } from '../runs/plan';
import { runStudy } from '../runs/run-study';
import type { Simulator } from '../runs/simulator';
import { ENGINE_VERSION } from '../version';
import type { Settings } from './settings';

const [READY_STUDY] = READY_STUDIES;
const FIRST_PROJECT = 'Getting started';
const RECENT_PROJECTS = 10;
const RESTORABLE_STUDIES = 5;

/** The open project, its chosen study, and the run in progress. Hosts add only a transport. */
export class Workbench {
  readonly consents: Consents;
  project!: Project;
  private study!: Study;
  private running?: { abort: AbortController; progress: Progress; ended: Promise<void> };
  private readonly listeners = new Set<(event: WorkbenchEvent) => void>();
  private startupProblem?: string;
  private publishedVersion: unknown;

  /** Opens `path`, or else the last project, or else the one with the ready study. */
  constructor(
    readonly settings: Settings,
    readonly simulators: readonly Simulator[],
    path?: string,
  ) {
    this.consents = new Consents(settings.folder);
    const ownProject = (name: string) => join(settings.folder, `${name}.${PROJECT_EXTENSION}`);
    const first = ownProject(FIRST_PROJECT);
    const last = path ?? settings.values.recent[0] ?? first;
    try {
      this.adopt(Project.open(last, { create: Boolean(path) || last === first }), READY_STUDY);
    } catch (error) {
      if (path || !(error instanceof InputError)) throw error;
      this.startupProblem = `The last project could not be opened. ${error.message}`;
      // If the usual one is damaged, it is left alone and another is made.
      const taken = readdirSync(settings.folder).map((name) => parse(name).name);
      const fresh = ownProject(freeName(FIRST_PROJECT, taken));
      this.adopt(Project.open(last === first ? fresh : first, { create: true }), READY_STUDY);
    }
  }

  get definition(): StudyDefinition {
    return this.study.definition;
  }

  /** Returns what ends the subscription. */
  subscribe(listener: (event: WorkbenchEvent) => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  /** Read from the file each time, since a terminal may be writing to it too. */
  view(): View {
    const { project, settings } = this;
    const studies = project.studies();
    if (!this.running) this.study = studies.find(({ id }) => id === this.study.id) ?? this.study;
    const plan = planStudy(this.study.definition);
    return {
      project: { path: project.path, name: parse(project.path).name },
      recent: this.recent(),
      studies: studies.map(({ id, name }) => ({ id, name })),
      deletedStudies: project.deletedStudies(RESTORABLE_STUDIES),
      study: this.study,
      runs: project.findRuns(plan),
      cells: plan.runs.length,
      problems: plan.problems,
      progress: this.running?.progress,
      theme: settings.values.theme,
      screen: settings.values.screen,
      engineVersion: ENGINE_VERSION,
    };
  }

  /** For a window that has come back to the front. A terminal may have written meanwhile. */
  catchUp(): void {
    if (this.project.outsideVersion() !== this.publishedVersion) this.publish();
  }

  /** For a window that has just loaded. */
  refresh(): void {
    this.publish();
    if (this.startupProblem) this.emit({ type: 'error', message: this.startupProblem });
    this.startupProblem = undefined;
  }

  report(): Report {
    const { study, runs } = this.view();
    return { study, runs, files: this.project };
  }

  setTheme(theme: ThemeChoice): void {
    this.settings.update({ theme });
    this.publish();
  }

  /** Replaces what is at `path`: the dialog that chose it has asked. */
  newProject(path: string): void {
    this.change(() => {
      if (isSameFile(path, this.project.path))
        throw new InputError(`${path} is the open project. Give the new one another name.`);
      this.adopt(Project.create(path));
    });
  }

  openProject(path: string): void {
    this.change(() => this.adopt(Project.open(path, { create: false })));
  }

  saveProjectAs(path: string): void {
    this.change(() => {
      const { study } = this;
      this.project.copyTo(resolve(path));
      this.adopt(Project.open(path, { create: false }));
      this.study = study;
    });
  }

  addStudy(name: string, definition: StudyDefinition = BLANK_STUDY.definition, notes = ''): void {
    this.change(() => {
      const taken = this.project.studies().map((study) => study.name);
      this.study = this.project.addStudy(freeName(name, taken), definition, notes);
      this.project.adoptRuns(planStudy(definition));
    });
  }

  saveStudy(study: Study): void {
    this.change(() => {
      const { name } = this.find(study.id);
      if (study.name !== name && this.project.studies().some((other) => other.name === study.name))
        throw new InputError(`Another study is named "${study.name}".`);
      this.project.saveStudy(study);
      this.project.adoptRuns(planStudy(study.definition));
      this.study = study;
    });
  }

  selectStudy(id: number): void {
    this.change(() => {
      this.study = this.find(id);
      this.project.markUsed(id);
    });
  }

  deleteStudy(id: number): void {
    this.change(() => {
      this.project.setDeleted(id, true);
      this.study = studyToShow(this.project, BLANK_STUDY);
    });
  }

  restoreStudy(id: number): void {
    this.change(() => {
      // Its name may have been given to another since.
      const taken = this.project.studies().flatMap((other) => (other.id === id ? [] : other.name));
      this.project.setDeleted(id, false);
      const study = this.find(id);
      this.study = { ...study, name: freeName(study.name, taken) };
      this.project.saveStudy(this.study);
    });
  }

  /** Settles when the study has finished or been cancelled. */
  run(): Promise<void> {
    this.refuseWhileRunning();
    const plan = planStudy(this.study.definition);
    if (plan.problems.length) throw new InputError(plan.problems[0].message);
    if (!plan.runs.length) throw new InputError('A study needs a workload and a design.');
    const abort = new AbortController();
    const running = { abort, progress: { done: 0, total: 0, active: [] } as Progress };
    const ended = runStudy(plan, {
      files: this.project,
      project: this.project,
      simulators: () => this.simulators,
      consent: this.consents.has,
      onBadInput: 'fail-run',
      signal: abort.signal,
      onProgress: (progress) => {
        running.progress = progress;
        this.emit({ type: 'progress', progress });
      },
      onRun: (run) => this.emit({ type: 'run', run }),
    })
      .catch((error) => this.emit({ type: 'error', message: messageOf(error) }))
      .then(() => {
        this.running = undefined;
        this.publish();
      });
    this.running = Object.assign(running, { ended });
    this.publish();
    return ended;
  }

  async cancel(): Promise<void> {
    this.running?.abort.abort();
    await this.running?.ended;
  }

  async close(): Promise<void> {
    this.listeners.clear();
    await this.cancel();
    this.project.close();
  }

  private recent(): string[] {
    return this.settings.values.recent.filter(
      (path) => path !== this.project.path && existsSync(path),
    );
  }

  private find(id: number): Study {
    const study = this.project.studies().find((candidate) => candidate.id === id);
    if (!study) throw new InputError('That study is no longer in the project.');
    return study;
  }

  /** The project that is open stays so unless the new one can be shown. */
  private adopt(project: Project, starter: Starter = BLANK_STUDY): void {
    try {
      this.study = studyToShow(project, starter);
    } catch (error) {
      project.close();
      throw error;
    }
    this.project?.close();
    this.project = project;
    this.settings.update({ recent: [project.path, ...this.recent()].slice(0, RECENT_PROJECTS) });
  }

  private refuseWhileRunning(): void {
    if (this.running) throw new InputError('A study is running. Wait for it, or cancel it first.');
  }

  private change(apply: () => void): void {
    try {
      this.refuseWhileRunning();
      apply();
    } finally {
      this.publish();
    }
  }

  private publish(): void {
    if (!this.listeners.size) return;
    this.publishedVersion = this.project.outsideVersion();
    this.emit({ type: 'view', view: this.view() });
  }

  private emit(event: WorkbenchEvent): void {
    for (const listener of this.listeners) listener(event);
  }
}

type Starter = Pick<Study, 'name' | 'definition'> & { notes?: string };

function studyToShow(project: Project, { name, definition, notes }: Starter): Study {
  return project.lastUsedStudy() ?? project.addStudy(name, definition, notes);
}
