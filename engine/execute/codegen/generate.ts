import type { CompiledKernel } from '../../compiler/compile';
import { located } from '../../ptx/diagnostics';
import { leavesOf } from '../../ptx/module';
import type { ModuleImage } from '../image';
import { definitionOf } from '../instructions';
import { CLOCK_REGISTERS } from '../special-registers';
import { ModuleWriter, type Subroutine } from '../wasm/module-writer';
import { fillTable } from '../wasm/ops';
import { type Action, HOST_IMPORTS, INSTRUCTION, ints, type LaneFunction } from './host';
import { type Definition, InstructionWriter } from './instruction-writer';
import { Places, WarpLayout } from './places';

/** A kernel as WebAssembly, whose export `install(slots)` gives its functions to the dispatcher. */
export interface KernelCode {
  readonly kernel: CompiledKernel;
  readonly layout: WarpLayout;
  readonly wasm: WebAssembly.Module;
  /** By slot. An instruction's slot is its PC; second halves follow them all. */
  readonly actions: readonly (Action | undefined)[];
  readonly laneFunctions: readonly (LaneFunction | undefined)[];
  /** By PC, the slot of the second half, or -1. */
  readonly completions: Int32Array;
}

const INSTALL: Subroutine = {
  signature: { parameters: ints(1), results: [] },
  write: (f) => f.emit(fillTable(f.parameters[0])),
};

function refreshClock(w: InstructionWriter): void {
  const isClock = leavesOf(w.statement.operands).some(
    (leaf) => leaf.kind === 'name' && CLOCK_REGISTERS.has(leaf.name),
  );
  if (!isClock) return;
  const [low, high] = [w.places.clockRow('low'), w.places.clockRow('high')];
  w.act((launch, warp) => {
    const cycles = launch.machine.clock();
    launch.memory.fillRow(warp + low, cycles);
    launch.memory.fillRow(warp + high, cycles / 2 ** 32);
  });
}

/** Throws InputError for the first instruction that cannot be run. */
export function generate(kernel: CompiledKernel, image: ModuleImage): KernelCode {
  const module = new ModuleWriter(HOST_IMPORTS);
  const layout = new WarpLayout(kernel);
  const { instructions, fileName } = kernel.program;
  const table = instructions.map(() => 0);
  const actions: (Action | undefined)[] = instructions.map(() => undefined);
  const laneFunctions: (LaneFunction | undefined)[] = instructions.map(() => undefined);
  const completions = new Int32Array(instructions.length).fill(-1);

  for (const routine of kernel.routines) {
    const places = new Places(kernel, routine, layout, image);
    routine.graph.statements.forEach((statement, position) => {
      const fill = (slot: number, definition: Definition) => {
        const w = new InstructionWriter(module, places, position);
        refreshClock(w);
        definition(w);
        w.emit(w.mask);
        table[slot] = module.define(INSTRUCTION, w);
        actions[slot] = w.action;
        laneFunctions[slot] = w.laneFunction;
        return w;
      };
      located(fileName, statement, () => {
        const pc = routine.entry + position;
        const { modifiers, completion } = fill(pc, definitionOf(statement));
        modifiers.finish();
        if (!completion) return;
        completions[pc] = table.length;
        fill(table.length, completion);
      });
    });
  }
  const wasm = new WebAssembly.Module(module.assemble(table, { install: module.use(INSTALL) }));
  return { kernel, layout, wasm, actions, laneFunctions, completions };
}
