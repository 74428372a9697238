import { useCodeCache } from './code-cache';
import { tuneCompiler } from './compiler-settings';

/** The entry of a worker: an Electron utility process, or a child of Node. */

tuneCompiler();
useCodeCache('worker');

void import('./worker-tasks');
