import type { StudyDefinition } from '../../preload/study';

function definitionOf(workloads: string[], designs: string[]): StudyDefinition {
  return {
    workloads: workloads.map((id) => ({ name: id, text: id, files: {} })),
    designs: designs.map((text, colour) => ({ text, colour })),
    baseline: designs[0],
    machine: { base: 'fermi', overrides: [] },
    size: 'small',
    limits: {},
  };
}

export const BLANK_STUDY = { name: 'Untitled study', definition: definitionOf([], ['pdom+gto']) };

/** What the first launch opens. */
export const READY_STUDY = {
  name: 'Divergence and scheduling',
  notes: 'Do compaction and dual-path execution beat the reconvergence stack on irregular kernels?',
  definition: definitionOf(
    ['bfs', 'mum', 'nqu', 'ray'],
    ['pdom+gto', 'pdom+lrr', 'tbc+gto', 'dual-path+gto'],
  ),
};
