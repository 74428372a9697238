import { fermi } from '../fermi';
import { deriveMachine } from '../schema';

export const virtualThreadPaper = deriveMachine(fermi, {
  id: 'virtual-thread-paper',
  name: 'Virtual Thread (GTX480, round robin)',
  summary: 'The machine of the Virtual Thread paper: fermi with loose round robin.',
  sources: [
    {
      settings: 'defaults, sm, l1.bytes, l1.mshrs',
      source:
        'Table I of Myung Kuk Yoon and others, "Virtual Thread: Maximizing Thread-Level Parallelism ' +
        'beyond GPU Scheduling Limit", ISCA 2016. Its 16 lanes at 1.4 GHz are taken as 32 at 700 MHz, as on fermi',
    },
    { settings: 'The rest', source: 'As on fermi' },
  ],
  defaults: 'pdom+lrr',
});

export const registerSharingPaper = deriveMachine(fermi, {
  id: 'register-sharing-paper',
  name: 'Register sharing (Tesla C2050)',
  summary: 'The machine of the register-sharing paper: fermi with 14 SMs and loose round robin.',
  sources: [
    {
      settings: 'defaults, sm, l1.bytes, l2.bytes, dram.scheduler, the DRAM timings that it lists',
      source:
        'Table 1 of Vishwesh Jatala, Jayvant Anantpur and Amey Karkare, "The More We Share, The ' +
        'More We Have: Improving GPU Performance through Register Sharing"',
    },
    { settings: 'The rest', source: 'As on fermi' },
  ],
  defaults: 'pdom+lrr',
  sm: { count: 14 },
});
