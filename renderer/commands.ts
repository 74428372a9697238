import {
  type Command,
  COMMANDS,
  isAvailable,
  isViewId,
  PROJECT_EXTENSION,
  type ReportFormat,
  type ViewId,
} from '../preload/choices';
import { ask, bridge } from './bridge';
import { importPath } from './imports';
import { useNotices } from './stores/notices';
import { type Dialog, useScreen } from './stores/screen';
import { useWorkbench } from './stores/workbench';

const isMac = /Mac/.test(navigator.userAgent);

const fileName = (name: string, extension: string) =>
  `${name.replace(/[\\/:*?"<>|\p{Cc}]/gu, '-').slice(0, 80)}.${extension}`;

async function onProjectFile(request: 'newProject' | 'openProject' | 'saveProjectAs') {
  const name = request === 'newProject' ? 'Untitled' : useWorkbench().view.project.name;
  const path = await useScreen().choosePath({
    title: COMMANDS[request].label.replace('…', ''),
    kind: 'Warpbench projects',
    extensions: [PROJECT_EXTENSION],
    ...(request === 'openProject'
      ? { mode: 'open' }
      : { mode: 'save', name: fileName(name, PROJECT_EXTENSION) }),
  });
  if (path) await ask(request, { path });
}

async function exportAs(format: ReportFormat): Promise<void> {
  const notices = useNotices();
  const name = fileName(useWorkbench().view.study.name, format);
  if (bridge.desktop) {
    const kind = format.toUpperCase();
    const request = { title: `Export as ${kind}`, kind, extensions: [format], name };
    const path = await bridge.desktop.choosePath({ mode: 'save', ...request });
    if (!path) return;
    await notices.during('Exporting…', ask('exportReport', { path }));
    return notices.show({ text: `Exported to ${path}` });
  }
  // A download, since the browser's computer is where the user will want it.
  const content = await notices.during('Exporting…', ask('renderReport', { format }));
  const href = URL.createObjectURL(new Blob([content], { type: 'application/octet-stream' }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

async function deleteStudy(): Promise<void> {
  const workbench = useWorkbench();
  const { study, project } = workbench.view;
  await ask('deleteStudy', { id: study.id });
  const run = () =>
    workbench.view.project.path === project.path && ask('restoreStudy', { id: study.id });
  useNotices().show({ text: `Deleted “${study.name}”.`, action: { label: 'Undo', run } });
}

async function run(): Promise<void> {
  const { outstanding, view } = useWorkbench();
  if (outstanding || !view.runs.length) await ask('run', {});
  else useNotices().show({ text: 'Every result is up to date.' });
}

const open = (dialog: Dialog) => () => (useScreen().dialog = dialog);

const ACTIONS: Record<Exclude<Command, ViewId>, () => unknown> = {
  newProject: () => onProjectFile('newProject'),
  openProject: () => onProjectFile('openProject'),
  saveProjectAs: () => onProjectFile('saveProjectAs'),
  importFile: async () => {
    const path = await useScreen().choosePath({
      mode: 'open',
      title: 'Add Kernel or Workload File',
      kind: 'Kernels and workload files',
      extensions: ['ptx', 'cu', 'json', 'jsonc'],
    });
    if (path) await importPath(path);
  },
  exportHtml: () => exportAs('html'),
  exportCsv: () => exportAs('csv'),
  exportJson: () => exportAs('json'),
  exportSvg: () => exportAs('svg'),
  run,
  cancel: () => ask('cancel', {}),
  addWorkloads: open({ kind: 'workloads' }),
  addDesign: open({ kind: 'design' }),
  editMachine: open({ kind: 'machine' }),
  newStudy: () => ask('addStudy', { name: 'Untitled study' }),
  duplicateStudy: () => {
    const { name, definition } = useWorkbench().view.study;
    return ask('addStudy', { name: `${name} copy`, definition });
  },
  editStudy: open({ kind: 'study' }),
  deleteStudy,
};

/** Menus and shortcuts do nothing while a dialog is open, so that what is typed there is safe. */
export async function perform(command: Command): Promise<void> {
  const { loaded, view } = useWorkbench();
  const { dialog, pathDialog } = useScreen();
  if (!loaded || dialog || pathDialog || !isAvailable(command, view)) return;
  try {
    if (isViewId(command)) useScreen().viewId = command;
    else await ACTIONS[command]();
  } catch (error) {
    useNotices().fail(error);
  }
}

function shortcutOf(command: Command): string | undefined {
  // Browsers keep this one for a new window.
  return command === 'newProject' && !bridge.desktop ? undefined : COMMANDS[command].accelerator;
}

export function shortcutLabel(command: Command): string | undefined {
  return shortcutOf(command)?.replace('CmdOrCtrl', isMac ? '⌘' : 'Ctrl');
}

/** For a browser. On the desktop, the native menu has the shortcuts. */
export function commandForKey(event: KeyboardEvent): Command | undefined {
  const control = (isMac ? event.metaKey : event.ctrlKey) && 'CmdOrCtrl';
  const key = event.key?.length === 1 ? event.key.toUpperCase() : event.key;
  const pressed = [control, event.altKey && 'Alt', event.shiftKey && 'Shift', key];
  const accelerator = pressed.filter(Boolean).join('+');
  return (Object.keys(COMMANDS) as Command[]).find((id) => shortcutOf(id) === accelerator);
}
