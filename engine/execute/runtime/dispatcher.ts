import type { Batch, SlotCode } from '../codegen/form-code';
import { INSTRUCTION, ints } from '../codegen/host';
import { ModuleWriter } from '../wasm/module-writer';
import { callIndirect, emptyTable } from '../wasm/ops';

/**
 * The one way into the instructions of every kernel. A call that always has the same target is
 * compiled in line, and stays compiled when the next kernel comes.
 */

/** Puts a kernel's functions into the table. */
export interface Installer {
  readonly slots: number;
  install(): void;
}

interface Exports {
  dispatch(slot: number, warp: number, mask: number): number;
  clear(slots: number): void;
}

const table = new WebAssembly.Table({ element: 'anyfunc', initial: 0 });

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
const NO_KERNEL: Installer = { slots: 0, install() {} };
let installed = NO_KERNEL;

/** Binds a kernel's functions to one device's memory and callbacks. */
export function installerFor(
  slots: readonly SlotCode[],
  imports: WebAssembly.ModuleImports,
): Installer {
  type Put = (slot: number, index: number) => void;
  const host = { ...imports, table };
  const puts = new Map<Batch, Put>();
  for (const { batch } of slots) {
    if (!puts.has(batch))
      puts.set(batch, new WebAssembly.Instance(batch.wasm!, { host }).exports.put as Put);
  }
  const install = () => slots.forEach(({ batch, index }, slot) => puts.get(batch)!(slot, index));
  return { slots: slots.length, install };
}

export function run(kernel: Installer, slot: number, warp: number, mask: number): number {
  if (kernel !== installed) install(kernel);
  return dispatch(slot, warp, mask);
}

/** The table would otherwise keep the kernel's device, and all its memory. */
export function uninstall(): void {
  clear(installed.slots);
  installed = NO_KERNEL;
}

function install(kernel: Installer): void {
  uninstall();
  if (table.length < kernel.slots) table.grow(kernel.slots - table.length);
  kernel.install();
  installed = kernel;
}
