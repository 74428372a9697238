import { INSTRUCTION, ints } from '../codegen/host';
import { ModuleWriter } from '../wasm/module-writer';
import { callIndirect, emptyTable } from '../wasm/ops';

/**
 * The one way into the instructions of every kernel. A call that always has the same target is
 * compiled in line, and stays compiled when the next kernel comes.
 */

/** A kernel's instance, which puts its functions into the table. */
export interface Installer {
  readonly slots: number;
  install(slots: number): void;
}

interface Exports {
  dispatch(slot: number, warp: number, mask: number): number;
  clear(slots: number): void;
}

export const table = new WebAssembly.Table({ element: 'anyfunc', initial: 0 });

function instantiate(): Exports {
  const module = new ModuleWriter({}, false);
  const dispatch = module.use({
    signature: { parameters: ints(3), results: ints(1) },
    write(f) {
      const [slot, warp, mask] = f.parameters;
      f.emit(callIndirect(module.signatureIndex(INSTRUCTION), slot, warp, mask, slot));
    },
  });
  const clear = module.use({
    signature: { parameters: ints(1), results: [] },
    write: (f) => f.emit(emptyTable(f.parameters[0])),
  });
  const wasm = new WebAssembly.Module(module.assemble([], { dispatch, clear }));
  return new WebAssembly.Instance(wasm, { host: { table } }).exports as unknown as Exports;
}

const { dispatch, clear } = instantiate();
let installed: Installer | undefined;

export function run(kernel: Installer, slot: number, warp: number, mask: number): number {
  if (kernel !== installed) install(kernel);
  return dispatch(slot, warp, mask);
}

/** The table would otherwise keep the kernel's device, and all its memory. */
export function uninstall(): void {
  if (installed !== undefined) clear(installed.slots);
  installed = undefined;
}

function install(kernel: Installer): void {
  uninstall();
  if (table.length < kernel.slots) table.grow(kernel.slots - table.length);
  kernel.install(kernel.slots);
  installed = kernel;
}
