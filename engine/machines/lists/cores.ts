import { dualIssuePair, fourWayCpu, scalarPair, twoWayCpu } from '../papers/scalar-cores';
import type { Machine } from '../schema';

export const machines: readonly Machine[] = [scalarPair, twoWayCpu, fourWayCpu, dualIssuePair];
