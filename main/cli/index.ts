import { Argument, Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import { InputError } from '../../engine/errors';
import {
  DEFAULT_MAX_CYCLES,
  DEFAULT_MAX_INSTRUCTIONS,
  LARGEST_MAX_CYCLES,
} from '../../engine/study/simulate';
import { SIZES } from '../../engine/study/workload';
import { REPORT_FORMATS } from '../../preload/choices';
import { endWith } from '../runs/watchdog';
import { APP_VERSION, ENGINE_VERSION } from '../version';
import { EXIT_BAD_INPUT } from './exit-status';
import { compareCommand, runCommand } from './simulate';
import { printable } from './table';

// A command loads what only it needs when it runs, which keeps a small run's start quick.

function wholeNumber(min: number, max: number) {
  return (text: string) => {
    const value = /^\d[\d_]*(\.\d+)?(e\d+)?$/i.test(text) ? Number(text.replaceAll('_', '')) : NaN;
    if (Number.isInteger(value) && value >= min && value <= max) return value;
    throw new InvalidArgumentError(`It must be a whole number from ${min} to ${max}.`);
  };
}

const collect = (text: string, earlier: string[] = []) => [...earlier, text];
const formats = REPORT_FORMATS.map((format) => `.${format}`).join(', ');

const setOption = () =>
  new Option('--set <path=value>', 'override a machine setting (repeatable)').argParser(collect);
const pluginOption = () =>
  new Option('--plugin <file>', 'run a file of your own policies (repeatable)').argParser(collect);

const program = new Command('warpbench')
  .description('Compares GPU warp policies side by side on one cycle-level machine.')
  .version(`${APP_VERSION} (engine ${ENGINE_VERSION})`)
  .exitOverride();

function studyCommand(name: string, description: string): Command {
  return program
    .command(name)
    .description(description)
    .option('--machine <id|file>', 'a preset, or a machine file', 'fermi')
    .addOption(setOption())
    .addOption(pluginOption())
    .addOption(new Option('--size <size>', 'of bundled inputs').choices(SIZES).default('small'))
    .option('--jobs <n>', 'worker processes (default: one per core)', wholeNumber(1, 1024))
    .option(
      '--max-cycles <n>',
      `fail a run that takes longer (default: ${DEFAULT_MAX_CYCLES})`,
      wholeNumber(1, LARGEST_MAX_CYCLES),
    )
    .option(
      '--max-instructions <n>',
      `or that issues more warp instructions (default: ${DEFAULT_MAX_INSTRUCTIONS})`,
      wholeNumber(1, Number.MAX_SAFE_INTEGER),
    )
    .option('--project <file>', 'store results here, and reuse those that it has')
    .option('--study <name>', 'the name to store the study under')
    .option('--report <file>', `also write a report (${formats})`)
    .option('--json', 'print JSON');
}

program
  .command('open', { isDefault: true })
  .description('open the desktop app, or serve the workbench where that cannot be done')
  .argument('[project]')
  .action(async (project) => {
    const commands = program.commands.map((command) => command.name());
    await (await import('./open')).openCommand(project, commands);
  });

program
  .command('serve')
  .description('serve the workbench to a browser, on loopback only')
  .argument('[project]')
  .option('--port <n>', 'the port (default: any free one)', wholeNumber(0, 65535))
  .action(async (project, options) => (await import('./serve')).serveCommand(project, options));

studyCommand('compare', 'run every workload under every design')
  .requiredOption('--workloads <w,w>', 'bundled ids, "all", or workload files', collect)
  .requiredOption('--designs <d,d>', 'such as pdom+gto,tbc+gto; the first is the baseline', collect)
  .action(compareCommand);

studyCommand('run', 'run one workload, and show it in full detail')
  .argument('<workload>', 'a bundled id or a workload file')
  .option('--design <d>', "such as tbc+gto (default: the machine's)")
  .option('--dump <dir>', 'write each buffer to <dir>/<name>.bin')
  .action(runCommand);

program
  .command('check')
  .description('compile PTX and list its kernels, or put policies through random kernels')
  .argument('[files...]', '.ptx, or .cu where nvcc is installed')
  .addOption(pluginOption())
  .option(
    '--design <d,d>',
    "the designs to check (default: each of the plugins' policies)",
    collect,
  )
  .option('--machine <id|file>', "to check them on (default: a policy's own)")
  .addOption(setOption())
  .option('--kernels <n>', 'how many random kernels', wholeNumber(1, 100_000), 40)
  .option('--json', 'print JSON')
  .action(async (files, options) => (await import('./check')).checkCommand(files, options));

program
  .command('list')
  .description('list what is bundled, or the settings of a machine')
  .addArgument(new Argument('<what>').choices(['workloads', 'policies', 'machines', 'settings']))
  .option('--machine <id|file>', 'whose settings to list', 'fermi')
  .addOption(setOption())
  .addOption(pluginOption())
  .option('--json', 'print JSON')
  .action(async (what, options) => (await import('./list')).listCommand(what, options));

program
  .command('report')
  .description('export a stored study')
  .argument('<project>')
  .requiredOption('--out <file>', `the extension picks the format (${formats})`)
  .option('--study <name>', 'which study (default: the last used)')
  .action(async (project, options) => (await import('./report')).reportCommand(project, options));

if (Number(process.env.WARPBENCH_LAUNCHER) === process.ppid) endWith(process.ppid);

// A reader such as `head` may leave early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

program.parseAsync(process.argv, { from: 'node' }).catch((error: unknown) => {
  if (error instanceof CommanderError) process.exitCode = error.exitCode && EXIT_BAD_INPUT;
  else if (error instanceof InputError) {
    console.error(printable(`warpbench: ${error.message}`));
    process.exitCode = EXIT_BAD_INPUT;
  } else throw error;
});
