import { located, Refusal } from '../ptx/diagnostics';
import type { Label, Operand, PtxFunction, Statement } from '../ptx/module';
import type { BasicBlock } from './program';

/** One function's control-flow graph. Positions count its statements from 0. */
export interface FlowGraph {
  readonly statements: readonly Statement[];
  /** For each statement, the positions that it can jump to. */
  readonly targets: readonly (readonly number[])[];
  readonly blocks: readonly BasicBlock[];
  /** The blocks that can end with `ret` or `exit`. */
  readonly exits: readonly number[];
}

const JUMPS = new Set(['bra', 'brx']);
const ENDS = new Set(['ret', 'exit']);

function targetsOf({ name, operands }: Statement, positions: Map<Label, number>): number[] {
  const labelOf = (operand: Operand | undefined) => {
    if (operand?.kind !== 'name') throw new Refusal('expected a label');
    if (!operand.label) throw new Refusal(`the label '${operand.name}' is not declared`);
    return operand.label;
  };
  const labels =
    name === 'bra' ? [labelOf(operands[0])] : labelOf(operands[1]).targets?.map(labelOf);
  if (!labels?.length) throw new Refusal('expected a list of .branchtargets');
  return labels.map((label) => {
    const position = positions.get(label);
    if (position === undefined) throw new Refusal(`'${label.name}' does not label an instruction`);
    return position;
  });
}

export function buildFlowGraph(func: PtxFunction, fileName: string): FlowGraph {
  const statements: Statement[] = [];
  const positions = new Map<Label, number>();
  for (const item of func.body) {
    if (item.kind === 'label') positions.set(item, statements.length);
    else statements.push(item);
  }
  const targets = statements.map((statement) =>
    JUMPS.has(statement.name)
      ? located(fileName, statement, () => targetsOf(statement, positions))
      : [],
  );

  const leaders = new Set([0, ...targets.flat()]);
  statements.forEach(({ name }, position) => {
    if (JUMPS.has(name) || ENDS.has(name) || name === 'call') leaders.add(position + 1);
  });
  const starts = [...leaders].filter((start) => start < statements.length).sort((a, b) => a - b);
  const blockAt = new Map(starts.map((start, index) => [start, index]));

  const exits: number[] = [];
  const blocks = starts.map((start, index) => {
    const end = starts[index + 1] ?? statements.length;
    const { name, guard } = statements[end - 1];
    if (ENDS.has(name)) exits.push(index);
    const fallsThrough = guard || !(JUMPS.has(name) || ENDS.has(name));
    const next = new Set([...targets[end - 1], ...(fallsThrough ? [end] : [])]);
    const successors = [...next].flatMap((position) => blockAt.get(position) ?? []);
    return { start, end, successors, predecessors: [] as number[] };
  });
  blocks.forEach(({ successors }, index) => {
    for (const successor of successors) blocks[successor].predecessors.push(index);
  });
  return { statements, targets, blocks, exits };
}
