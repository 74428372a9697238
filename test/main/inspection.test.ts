import { describe, expect, test } from 'vitest';
import { Inspector } from '../../main/inspect/inspector';
import { loadPlugins } from '../../main/plugins/load';
import { planStudy } from '../../main/runs/plan';
import { openWorkbench } from './open-workbench';
import { definitionOf, scratchFolder } from './support';

describe('the service', () => {
  async function open() {
    const { workbench, ask, edit } = openWorkbench(scratchFolder());
    await edit(definitionOf(['bfs'], ['pdom', 'tbc'], { size: 'tiny' }));
    const inspect = (question, design = 'tbc') =>
      ask('inspect', { channel: 'test', workload: 'bfs', design, question });
    return { workbench, ask, edit, inspect };
  }

  test('answers before the study has run, and agrees with it afterwards', async () => {
    const { workbench, ask, inspect } = await open();
    const before = await inspect({ kind: 'timeline' });
    await ask('run');
    expect(before.recording.cycles).toBe(workbench.view().runs[1].result.cycles);
    expect((await inspect({ kind: 'profile' })).warnings).toEqual([]);
  });

  test('says when a re-run differs from the stored result', async () => {
    const { workbench, ask, inspect } = await open();
    await ask('run');
    const { study, runs } = workbench.view();
    const cell = planStudy(study.definition).runs[1];
    const altered = { ...runs[1].result, cycles: 1234 };
    workbench.project.storeRun([cell], cell.resolution, altered, { reusable: true });
    const { warnings } = await inspect({ kind: 'overview', sm: 0 });
    expect(warnings).toEqual([expect.stringContaining('but the stored result has 1,234')]);
  });

  test("runs a plugin's policy, once the user has allowed it", async () => {
    const { workbench, edit, inspect } = await open();
    const plugins = await loadPlugins(['docs/examples/fair-share.ts'], workbench.project);
    await edit({ plugins, designs: [{ text: 'fair-share', colour: 0 }], baseline: 'fair-share' });
    await expect(inspect({ kind: 'profile' }, 'fair-share')).rejects.toThrow('needs the plugin');
    workbench.consents.set(plugins[0].source, true);
    expect((await inspect({ kind: 'profile' }, 'fair-share')).recording.addsUp).toBe(true);
  });

  test('refuses what it cannot answer, with the reason', async () => {
    const { ask, edit, inspect } = await open();
    await expect(inspect({ kind: 'profile' }, 'dwf')).rejects.toThrow('no run of bfs under dwf');
    await expect(inspect({ kind: 'trace', sm: 0, from: 5, to: 5 })).rejects.toThrow('must end');
    await edit({ limits: { maxCycles: 100 } });
    await ask('run');
    await expect(inspect({ kind: 'profile' })).rejects.toThrow('limit of 100 cycles');
  });
});

describe('the inspector', () => {
  /** One simulator, whose tasks end when the test says so. */
  function setUp() {
    const started = [];
    let settle;
    const inspector = new Inspector([
      {
        run: (task) => new Promise((resolve) => (started.push(task), (settle = resolve))),
        stop: () => settle({ kind: 'crashed', reason: 'stopped' }),
      },
    ]);
    const ask = (channel, key) =>
      inspector.ask(channel, { key, workloadKey: 'w', keep: true, task: (full) => [key, full] });
    async function finish(outcome = { kind: 'result' }) {
      await new Promise(setImmediate);
      settle({ ...outcome, recording: started.at(-1)[0] });
    }
    return { inspector, started, ask, finish };
  }

  test('stops superseded work, and never starts what was cancelled in the queue', async () => {
    const { inspector, started, ask, finish } = setUp();
    const answers = [ask('one', 'a'), ask('two', 'b'), ask('one', 'c')];
    inspector.cancel('two');
    await finish();
    expect(await Promise.all(answers)).toEqual([
      undefined,
      undefined,
      { kind: 'result', recording: 'c' },
    ]);
    expect(started).toEqual([
      ['a', true],
      ['c', true],
    ]);
  });

  test('runs a question once for all who ask, then remembers it and the inputs', async () => {
    const { inspector, started, ask, finish } = setUp();
    const answers = [ask('one', 'a'), ask('two', 'a')];
    inspector.cancel('one');
    await finish();
    expect((await answers[1]).recording).toBe('a');
    expect((await ask('three', 'a')).recording).toBe('a');
    await Promise.all([ask('one', 'b'), finish()]);
    expect(started).toEqual([
      ['a', true],
      ['b', false],
    ]);
  });

  test('does not remember a crash', async () => {
    const { ask, finish } = setUp();
    await Promise.all([ask('one', 'a'), finish({ kind: 'crashed' })]);
    const [again] = await Promise.all([ask('one', 'a'), finish()]);
    expect(again.kind).toBe('result');
  });
});
