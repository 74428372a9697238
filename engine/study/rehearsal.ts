import type { Sm } from '../core/sm';
import { overlay, type Machine } from '../machines/schema';
import { resolveDesign, type Design } from './design';
import type { RunResult } from './result';
import { simulate } from './simulate';
import type { Job } from './workload';

const THREADS = 256;

const PTX = `.version 7.0
.target sm_75
.address_size 64
.entry rehearsal(.param .u64 data) {
  .reg .pred %p;
  .reg .b32 %thread, %block, %index, %offset, %value, %other;
  .reg .b64 %data, %own, %far;
  .shared .align 4 .b8 tile[1024];
  ld.param.u64 %data, [data];
  mov.u32 %thread, %tid.x;
  mov.u32 %block, %ctaid.x;
  mad.lo.u32 %index, %block, ${THREADS}, %thread;
  mad.wide.u32 %own, %index, 4, %data;
  ld.global.u32 %value, [%own];
  ld.param.u64 %data, [data];
  mad.wide.u32 %far, %value, 4, %data;
  ld.global.u32 %other, [%far];
  ld.global.u32 %value, [%own];
  mov.u32 %offset, tile;
  mad.lo.u32 %index, %thread, 4, %offset;
  st.shared.u32 [%index], %other;
  bar.sync 0;
  and.b32 %index, %value, 1020;
  add.u32 %index, %index, %offset;
  ld.shared.u32 %other, [%index];
  atom.shared.add.u32 %other, [%index], 1;
  rem.u32 %index, %thread, 3;
again:
  setp.gt.u32 %p, %index, 0;
  sub.u32 %index, %index, 1;
  @%p bra again;
  st.global.u32 [%own], %value;
  setp.ge.u32 %p, %thread, 36;
  @%p bra done;
  div.u32 %other, %other, 3;
  atom.global.or.b32 %other, [%data], 0;
done:
  bar.sync 0;
  setp.eq.u32 %p, %thread, 0;
  @!%p bra end;
  st.global.u32 [%far], %value;
end:
  ret;
}`;

const WORDS = 1 << 14;

/** Small enough for so short a run to fill its queues and caches. */
function onSmallMachine(text: string): Design {
  const design = resolveDesign(text, { base: 'fermi', overrides: [] });
  const machine = overlay(design.machine, { sm: { count: 1 }, l2: { bytes: 24 << 10 } }) as Machine;
  return { ...design, machine };
}

function rehearsalJob(blocks: number): Job {
  const scattered = new Uint32Array(WORDS);
  for (let i = 0; i < blocks * THREADS; i++) scattered[i] = ((i >> 2) * 1061) % WORDS;
  return {
    ptx: PTX,
    fileName: 'rehearsal.ptx',
    run(gpu) {
      const data = gpu.upload('data', scattered);
      gpu.launch({ kernel: 'rehearsal', grid: [blocks], block: [THREADS], args: [data] });
      return {};
    },
  };
}

/** V8 forgets a class's shape, and the code built on it, if no instance is left between two runs. */
const kept: Sm[] = [];

/**
 * Takes the engine's common paths, in a few thousand instructions. JavaScript is compiled for the
 * paths that it has been seen to take, and again at each surprise, which costs more than this does.
 */
export function rehearse(): RunResult[] {
  const attach = (sm: Sm) => void kept.push(sm);
  return Object.entries({ 'pdom+gto': 7, 'pdom+lrr': 2 }).map(([text, blocks]) => {
    const simulation = simulate('rehearsal', rehearsalJob(blocks), onSmallMachine(text), {
      attach,
    });
    simulation.release();
    return simulation.result;
  });
}
