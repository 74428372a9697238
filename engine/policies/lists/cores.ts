import { federation } from '../core/federation';
import { inOrder } from '../core/in-order';
import { conventionalOoo, lightweightOoo } from '../core/lightweight-ooo';
import type { Policy } from '../policy';

export const policies: readonly Policy[] = [inOrder, conventionalOoo, lightweightOoo, federation];
