import { startSpareWorker } from '../runs/child-worker';

// A worker takes as long to get ready as the command takes to load and to read its inputs.
if (['compare', 'sweep', 'resume', 'reproduce'].includes(process.argv[2])) startSpareWorker();

void import('./program');
