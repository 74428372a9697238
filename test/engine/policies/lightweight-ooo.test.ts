import { describe, expect, it } from 'vitest';
import { expectRandomKernelsToConform } from '../../support/conformance';
import { DATA, FIXED_MISSES, lines, runScalar } from '../../support/scalar-cores';

// A thread starts in cycle 1. Its first two instructions are fetched in 2, renamed in 5 and issued
// in 6. One that issues in t with latency L feeds another in t + L, and commits in t + L + 1.
const run = (body, settings = '', options = {}) =>
  runScalar(`lightweight-ooo${settings}`, body, options);
const conventional = (body, settings = '') => runScalar(`conventional-ooo${settings}`, body);

const DIVIDE = 'div.u32 %r1, %r0, 3;';
const independent = (count) => lines(count, (i) => `mov.u32 %r${i + 2}, ${i};`);

describe('the pipeline', () => {
  it('passes two independent instructions a cycle, or four', () => {
    expect(run('').cycles).toBe(8);
    expect(run(independent(23)).cycles).toBe(8 + 11);
    expect(run(independent(23), ':width=4').cycles).toBe(8 + 5);
    expect(run('', ':refill=9').cycles).toBe(12);
  });

  it('makes each instruction of a chain wait for the last', () => {
    expect(run(lines(10, () => 'add.u32 %r1, %r1, 1;')).cycles).toBe(6 + 10 + 1);
    expect(run(lines(10, () => 'mul.lo.u32 %r1, %r1, 3;')).cycles).toBe(6 + 30 + 1);
  });

  it('renames away a reuse of a register, but not a guarded one', () => {
    const after = (write) => run(`${DIVIDE} ${write} mul.lo.u32 %r2, %r1, 3;`).cycles;
    // The divide commits in 27, with the move.
    expect(after('mov.u32 %r1, 1;')).toBe(28);
    expect(after('@%p0 mov.u32 %r1, 1;')).toBe(26 + 1 + 3 + 1);
  });

  it('has a divider on each port, which is not pipelined', () => {
    const divides = (count) => run(lines(count, (i) => `div.u32 %r${i + 1}, %r0, 3;`)).cycles;
    expect(divides(2)).toBe(28);
    expect(divides(3)).toBe(6 + 19 + 20 + 1);
  });

  it('stalls when the active list is full', () => {
    const body = DIVIDE + independent(8);
    expect(run(body).windowStalls).toBe(0);
    expect(run(body, ':active-list=8').windowStalls).toBe(1);
  });

  it('stalls when the issue queue is full', () => {
    const body = DIVIDE + lines(5, () => 'add.u32 %r1, %r1, 1;');
    expect(run(body, ':issue-queue=8').windowStalls).toBe(0);
    // The fifth add, and then the return.
    expect(run(body, ':issue-queue=4').windowStalls).toBe(2);
  });
});

describe('the issue queue', () => {
  const threeConsumers = `${DIVIDE} add.u32 %r2, %r1, 1;
    ${lines(3, (i) => `add.u32 %r${i + 3}, %r2, 1;`)} sqrt.rn.f32 %f1, %f0;`;

  it('holds a third consumer, and all behind it, until the producer executes', () => {
    // The producer issues in 26, so the square root is renamed in 27 and issues in 28.
    expect(run(threeConsumers)).toMatchObject({ subscriptionStalls: 1, cycles: 28 + 24 + 1 });
    const unhindered = { subscriptionStalls: 0, cycles: 8 + 24 + 1 };
    expect(run(threeConsumers, ':consumer-slots=4')).toMatchObject(unhindered);
    expect(conventional(threeConsumers)).toMatchObject(unhindered);
  });

  it('selects by position, whatever the age', () => {
    // The divide and the move free positions 0 and 1, so the two adds get them, and the older
    // square root is in 2. All three are ready in 26.
    const body = `${DIVIDE} mov.u32 %r9, 0; sqrt.rn.f32 %f1, %r1; mov.u32 %r8, 0;
      add.u32 %r2, %r1, 1; add.u32 %r3, %r1, 1;`;
    // Its commit is followed by two more cycles of commits.
    expect(run(body, ':issue-queue=4:selection=oldest').cycles).toBe(26 + 24 + 1 + 2);
    expect(run(body, ':issue-queue=4').cycles).toBe(27 + 24 + 1 + 2);
  });
});

describe('the order of loads and stores', () => {
  const STORE = 'st.shared.u32 [s], 7;';
  const load = (offset, register = 1) => `ld.shared.u32 %r${register}, [s+${offset}];`;

  it.each([
    ['mat', 0, 0],
    ['mat', 256, 1],
    ['svw', 0, 0],
    ['svw', 256, 1],
  ])('flushes once under %s for a load %i bytes from a store', (order, offset, wrongly) => {
    // The load is flushed in 9, issues again in 14, and commits in 17.
    expect(run(STORE + load(offset), `:memory-order=${order}`)).toMatchObject({
      aliasFlushes: 1,
      falseAliasFlushes: wrongly,
      flushedInstructions: 2,
      threadInstructions: 3,
      cycles: 17,
    });
  });

  it('does not flush a load that comes first, or that has another counter', () => {
    expect(run(load(0) + STORE)).toMatchObject({ aliasFlushes: 0, cycles: 10 });
    expect(run(STORE + load(8))).toMatchObject({ aliasFlushes: 0, cycles: 9 });
  });

  it('tells neighbouring words apart only with a finer table', () => {
    expect(run(STORE + load(4)).falseAliasFlushes).toBe(1);
    expect(run(STORE + load(4), ':alias-word=4').aliasFlushes).toBe(0);
    expect(run(`st.shared.u64 [s], 7; ${load(4)}`, ':alias-word=4').aliasFlushes).toBe(1);
  });

  it("mistakes a neighbour's carry for its own count", () => {
    const body = STORE + load(8) + load(8, 2);
    expect(run(body).falseAliasFlushes).toBe(1);
    expect(run(body, ':alias-sharing=1').aliasFlushes).toBe(0);
  });

  it('lets the oldest load pass a counter that younger ones have filled', () => {
    const body = `div.u32 %r1, %r0, 3; ld.shared.u32 %r2, [%r1];
      ${lines(7, (i) => load(0, i + 3))}`;
    expect(run(body, ':active-list=8').threadInstructions).toBe(10);
  });

  it('forwards from a load/store queue instead', () => {
    const forwarded = { aliasFlushes: 0, forwardedLoads: 1, cycles: 7 + 2 + 1 };
    expect(conventional(STORE + load(0))).toMatchObject(forwarded);
    // A wider load waits until the store commits in 8.
    expect(conventional(`${STORE} ld.shared.u64 %rd1, [s];`)).toMatchObject({
      forwardedLoads: 0,
      cycles: 8 + 2 + 1,
    });
  });

  it("holds a load in that queue for a store's address, but not for its data", () => {
    const past = (store) => `${DIVIDE} ${store} ${load(64, 2)} sqrt.rn.f32 %f1, %r2;`;
    expect(conventional(past('st.shared.u32 [%r1], 7;')).cycles).toBe(26 + 2 + 24 + 1);
    expect(conventional(past('st.shared.u32 [s], %r1;')).cycles).toBe(7 + 2 + 24 + 1);
    expect(run(past('st.shared.u32 [%r1], 7;')).cycles).toBe(7 + 2 + 24 + 1);
  });

  it('runs an atomic only once it is the oldest', () => {
    expect(run(`${DIVIDE} atom.shared.add.u32 %r2, [s], 1;`).cycles).toBe(27 + 2 + 1);
  });

  it('ignores the answer to a load that was flushed', () => {
    const body = `${DATA} ${STORE} ${load(0)} ld.global.cg.u32 %r2, [%rd0];`;
    // The flush is in 11. The global load issued in 9, issues again in 16, and leaves in 17.
    expect(run(body, '', { set: FIXED_MISSES }).cycles).toBe(17 + 100 + 1);
  });
});

describe('branches', () => {
  const surprise = `${DIVIDE} setp.eq.u32 %p0, %r2, 0; @%p0 bra END; mov.u32 %r3, 0; END:`;
  const loop = (trips) =>
    `LOOP: add.u32 %r1, %r1, 1; setp.lt.u32 %p0, %r1, ${trips}; @%p0 bra LOOP;`;

  it('repairs at commit, or with checkpoints at writeback', () => {
    // The branch commits in 28, behind the divide.
    expect(run(surprise)).toMatchObject({ mispredictions: 1, cycles: 28 + 5 + 2 });
    expect(run(surprise, ':checkpoints=2')).toMatchObject({ mispredictions: 1, cycles: 28 });
  });

  it('holds a branch that finds no checkpoint', () => {
    const body = `${DIVIDE} setp.ne.u32 %p0, %r1, 0; ${lines(3, () => '@%p0 bra END;')} END:`;
    expect(run(body, ':checkpoints=2').checkpointStalls).toBe(1);
    expect(run(body, ':checkpoints=4').checkpointStalls).toBe(0);
  });

  it('learns a loop, which then takes two fetches a trip, or three by way of decode', () => {
    expect(run(loop(20))).toMatchObject({ mispredictions: 2, decodeRedirects: 0 });
    expect(run(loop(20), ':targets=decode').decodeRedirects).toBe(18);
    const tenTrips = (settings) => run(loop(30), settings).cycles - run(loop(20), settings).cycles;
    expect([tenTrips(''), tenTrips(':targets=decode')]).toEqual([20, 30]);
  });

  it('learns an alternating branch only with a tournament', () => {
    const body = `LOOP: not.pred %p1, %p1; @%p1 bra ON; mov.u32 %r2, 0; ON:
      add.u32 %r1, %r1, 1; setp.lt.u32 %p0, %r1, 200; @%p0 bra LOOP;`;
    expect(run(body).mispredictions).toBe(202);
    expect(run(body, ':width=4').mispredictions).toBeLessThan(20);
  });

  it('predicts returns from a stack', () => {
    const before = '.func helper() { ret; }';
    const result = run(
      lines(3, () => 'call helper;'),
      '',
      { before },
    );
    expect(result).toMatchObject({ mispredictions: 0, decodeRedirects: 3, 'branch.issued': 6 });
  });
});

describe('against the baselines', () => {
  it('beats an in-order core by overlapping misses', () => {
    const body = `${DATA} ${lines(4, (i) => `ld.global.u32 %r1, [%rd0+${128 * i}]; add.u32 %r2, %r2, %r1;`)}`;
    const [light, inOrder] = ['lightweight-ooo', 'in-order'].map((design) =>
      runScalar(design, body, { set: FIXED_MISSES }),
    );
    expect([light['l1.misses'], inOrder['l1.misses']]).toEqual([4, 4]);
    expect(inOrder.issueSlots.memory).toBe(4 * 101 + 1);
    expect(light.cycles).toBeLessThan(inOrder.cycles / 3);
  });

  it('loses to both when values pass through memory', () => {
    const body = lines(20, () => 'st.shared.u32 [s], %r1; ld.shared.u32 %r1, [s];');
    const light = run(body);
    expect(light).toMatchObject({ aliasFlushes: 20, falseAliasFlushes: 0 });
    expect(light.issueSlots.gated).toBeGreaterThan(0);
    expect(light.cycles).toBeGreaterThan(2 * conventional(body).cycles);
    expect(light.cycles).toBeGreaterThan(2 * runScalar('in-order', body).cycles);
  });
});

it.each([
  'lightweight-ooo:consumer-slots=1:alias-sharing=16:active-list=8:issue-queue=4',
  'lightweight-ooo:consumer-slots=8:alias-sharing=2:selection=oldest:checkpoints=2',
  'lightweight-ooo:memory-order=svw:targets=decode:time-slice=7',
  'lightweight-ooo:width=4:alias-entries=1',
  'conventional-ooo:width=4:lsq-entries=2',
])('%s computes what pdom does', (design) => expectRandomKernelsToConform(design, 8));
