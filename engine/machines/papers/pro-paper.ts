import { fermi } from '../fermi';
import { deriveMachine } from '../schema';

export const proPaper = deriveMachine(fermi, {
  id: 'pro-paper',
  name: 'Progress-aware scheduling (GTX480 with 14 SMs)',
  summary: 'The machine of the PRO paper: fermi with one SM fewer.',
  sources: [
    {
      settings: 'sm, l1.bytes, l2.bytes, dram.scheduler',
      source:
        'Table I of Jayvant Anantpur and R. Govindarajan, "PRO: Progress Aware GPU Warp Scheduling ' +
        'Algorithm", which compares with lrr, gto and two-level',
    },
    { settings: 'The rest', source: 'As on fermi' },
  ],
  defaults: 'pdom+gto',
  sm: { count: 14 },
});
