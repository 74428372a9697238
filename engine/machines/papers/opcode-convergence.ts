import { fermi } from '../fermi';
import { deriveMachine } from '../schema';

export const opcodeConvergence = deriveMachine(fermi, {
  id: 'opcode-convergence',
  name: 'Opcode convergence (Hbeika)',
  summary: 'fermi with round-robin scheduling, which is all that the thesis says of its machine.',
  sources: [
    {
      settings: 'defaults, fetch.bufferEntries',
      source:
        'Sections 2.2 and 5.1 of Jad Hbeika, "Techniques for Managing Irregular Control Flow on ' +
        'GPUs", 2019',
    },
    {
      settings: 'The rest',
      source: 'As on fermi. The thesis uses GPGPU-Sim, and names no configuration',
    },
  ],
  defaults: 'pdom+lrr',
  fetch: { bufferEntries: 2 },
});
