import { execFile } from 'node:child_process';
import { constants } from 'node:fs';
import { access, mkdtemp, rm, stat, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { basename, delimiter, dirname, isAbsolute, join } from 'node:path';
import { InputError } from '../../engine/errors';
import { withRegisterCounts } from '../../engine/study/workload-file/register-counts';
import { readText } from './read-file';

/** The oldest that nvcc 13 compiles for, and that of the bundled kernels. */
const ARCHITECTURE = '-arch=sm_75';
const TIME_LIMIT_MINUTES = 5;
const SHOWN_LINES = 40;

async function findNvcc(): Promise<string | undefined> {
  const { PATH = '', CUDA_PATH } = process.env;
  const folders = [...PATH.split(delimiter), ...(CUDA_PATH ? [join(CUDA_PATH, 'bin')] : [])];
  for (const folder of folders.filter(isAbsolute)) {
    const candidate = join(folder, process.platform === 'win32' ? 'nvcc.exe' : 'nvcc');
    try {
      await access(candidate, constants.X_OK);
      if ((await stat(candidate)).isFile()) return candidate;
    } catch {
      // It may be in a later folder.
    }
  }
  return undefined;
}

/** Runs nvcc in the source's folder, and gives all that it printed. */
function run(nvcc: string, args: string[], path: string): Promise<string> {
  const options = {
    cwd: dirname(path),
    timeout: TIME_LIMIT_MINUTES * 60_000,
    maxBuffer: 2 ** 26,
    windowsHide: true,
  };
  return new Promise((resolve, reject) => {
    execFile(nvcc, [ARCHITECTURE, ...args], options, (error, stdout, stderr) => {
      const printed = `${stderr}\n${stdout}`.trim();
      if (!error) return resolve(printed);
      const cause = error.killed
        ? `It was stopped after ${TIME_LIMIT_MINUTES} minutes.`
        : printed || error.message;
      const shown = cause.split('\n').slice(0, SHOWN_LINES).join('\n');
      reject(new InputError(`nvcc could not compile ${path}:\n${shown}`));
    });
  });
}

function registerCounts(report: string): Map<string, number> {
  const counts = new Map<string, number>();
  for (const section of report.split('Compiling entry function ').slice(1)) {
    const match = /^'([^']+)'.*?Used (\d+) registers/s.exec(section);
    if (match) counts.set(match[1], Number(match[2]));
  }
  return counts;
}

/** Compiles the text of a `.cu` file to PTX that carries ptxas's register counts. */
export async function compileCuda(source: string, path: string): Promise<string> {
  const nvcc = await findNvcc();
  if (!nvcc) {
    throw new InputError(
      `${path} needs nvcc, which is neither on PATH nor under CUDA_PATH. Install the CUDA ` +
        'toolkit, or compile it elsewhere with "nvcc -ptx" and give the .ptx file.',
    );
  }
  // nvcc reads no UTF-16, and passes file names through a shell of its own, where `$(…)` would
  // run. So it gets a clean copy under a plain name, and the user's folder only as ".".
  const scratch = await mkdtemp(join(tmpdir(), 'warpbench-'));
  const [copy, ptx, cubin] = ['cu', 'ptx', 'cubin'].map((type) => join(scratch, `source.${type}`));
  try {
    const name = basename(path).replace(/["\\\p{Cc}]/gu, '_');
    await writeFile(copy, `#line 1 "${name}"\n${source}\n`);
    await run(nvcc, ['-ptx', '-O3', '-lineinfo', '-I.', copy, '-o', ptx], path);
    const report = await run(nvcc, ['-cubin', '--resource-usage', ptx, '-o', cubin], path);
    return withRegisterCounts(await readText(ptx), registerCounts(report));
  } finally {
    await rm(scratch, { recursive: true, force: true });
  }
}
