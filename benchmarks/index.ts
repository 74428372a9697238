import type { Workload } from '../engine/study/workload';
import { bfs } from './bfs';
import { mum } from './mum';
import { nqu } from './nqu';
import { ray } from './ray';

export const WORKLOADS: readonly Workload[] = [bfs, mum, nqu, ray];
