import { it } from 'vitest';
import { expectRandomKernelsToConform, POLICIES_ON_MACHINES } from '../../support/conformance';

it.each(POLICIES_ON_MACHINES)(
  '$id computes what pdom does on random kernels on $base',
  ({ id, base }) => {
    expectRandomKernelsToConform(`${id}@${base}`);
  },
);
