import { fermi } from '../fermi';
import { deriveMachine } from '../schema';

export const dualPath = deriveMachine(fermi, {
  id: 'dual-path',
  name: 'Dual-path (Fermi, round-robin)',
  summary: 'Fermi with round-robin schedulers and 256-byte lines in the L2.',
  sources: [
    {
      settings: 'defaults, l2.lineBytes',
      source:
        'Table 1 of Minsoo Rhu and Mattan Erez, "The Dual-Path Execution Model for Efficient GPU ' +
        'Control Flow", HPCA 2013. Its other figures are those of fermi',
    },
    { settings: 'The rest', source: 'As on fermi' },
  ],
  defaults: 'pdom+lrr',
  l2: { lineBytes: 256 },
});
