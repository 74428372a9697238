import type { CompiledKernel } from '../../compiler/compile';
import { located } from '../../ptx/diagnostics';
import type { ModuleImage } from '../image';
import { definitionOf } from '../instructions';
import { ModuleWriter, type Subroutine } from '../wasm/module-writer';
import { fillTable } from '../wasm/ops';
import { type Form, FormReader, keyOf } from './form';
import { type Action, HOST_IMPORTS, INSTRUCTION, ints, type LaneFunction } from './host';
import { type Definition, InstructionWriter, type Site } from './instruction-writer';
import { Places, WarpLayout } from './places';

/** A kernel as WebAssembly, whose export `install(slots)` gives its functions to the dispatcher. */
export interface KernelCode {
  readonly kernel: CompiledKernel;
  readonly layout: WarpLayout;
  readonly wasm: WebAssembly.Module;
  /** By slot. An instruction's slot is its PC; second halves follow them all. */
  readonly slots: readonly SlotCode[];
  /** For each slot the offset of its statement's record in bytes, and then the records. */
  readonly records: Int32Array;
  /** By PC, the slot of the second half, or -1. */
  readonly completions: Int32Array;
}

const INSTALL: Subroutine = {
  signature: { parameters: ints(1), results: [] },
  write: (f) => f.emit(fillTable(f.parameters[0])),
};

function refreshClock(w: InstructionWriter): void {
  const [low, high] = [w.layout.clockRow('low'), w.layout.clockRow('high')];
  w.act((launch, warp) => {
    const cycles = launch.machine.clock();
    launch.memory.fillRow(warp + low, cycles);
    launch.memory.fillRow(warp + high, cycles / 2 ** 32);
  });
}

/** What runs in a slot: a function of the module, and what it calls back. */
interface SlotCode {
  readonly index: number;
  readonly action: Action | undefined;
  readonly laneFunction: LaneFunction | undefined;
}

interface FormCode {
  readonly first: SlotCode;
  readonly second: SlotCode | undefined;
  readonly isShared: boolean;
}

function writeForm(module: ModuleWriter, form: Form, site: Site): FormCode {
  const write = (definition: Definition) => {
    const w = new InstructionWriter(module, form, site);
    if (form.readsClock) refreshClock(w);
    definition(w);
    w.emit(w.mask);
    const { action, laneFunction } = w;
    return { w, code: { index: module.define(INSTRUCTION, w), action, laneFunction } };
  };
  const first = write(definitionOf(form));
  first.w.modifiers.finish();
  const second = first.w.completion && write(first.w.completion);
  const isShared = first.w.isShared && (second?.w.isShared ?? true);
  return { first: first.code, second: second?.code, isShared };
}

/** Throws InputError for the first instruction that cannot be run. */
export function generate(kernel: CompiledKernel, image: ModuleImage): KernelCode {
  const module = new ModuleWriter(HOST_IMPORTS);
  const layout = new WarpLayout(kernel);
  const { instructions, fileName } = kernel.program;
  const forms = new Map<string, FormCode>();
  const slots = new Array<SlotCode>(instructions.length);
  const fields: number[] = [];
  const recordStarts = new Array<number>(instructions.length);
  const completions = new Int32Array(instructions.length).fill(-1);

  for (const routine of kernel.routines) {
    const places = new Places(kernel, routine, layout, image);
    const reader = new FormReader(places, fields);
    routine.graph.statements.forEach((statement, position) => {
      const pc = routine.entry + position;
      recordStarts[pc] = fields.length;
      const form = reader.read(statement);
      const key = keyOf(form);
      let code = forms.get(key);
      if (!code) {
        code = located(fileName, statement, () => writeForm(module, form, { places, position }));
        if (code.isShared) forms.set(key, code);
      }
      slots[pc] = code.first;
      if (!code.second) return;
      completions[pc] = slots.push(code.second) - 1;
      recordStarts.push(recordStarts[pc]);
    });
  }
  const table = slots.map(({ index }) => index);
  return {
    kernel,
    layout,
    wasm: new WebAssembly.Module(module.assemble(table, { install: module.use(INSTALL) })),
    slots,
    records: new Int32Array(recordStarts.map((start) => 4 * (slots.length + start)).concat(fields)),
    completions,
  };
}
