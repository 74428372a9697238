/** Says why each test was skipped. In CI, where everything is installed, a skip is a failure. */
export default class SkipReporter {
  onTestRunEnd(modules) {
    const skipped = modules.flatMap((module) => [...module.children.allTests('skipped')]);
    for (const test of skipped) {
      const reason = test.result().note;
      if (reason || process.env.WARPBENCH_NO_SKIPS)
        console.error(`Skipped: ${test.fullName}. ${reason ?? ''}`);
    }
    if (skipped.length && process.env.WARPBENCH_NO_SKIPS) process.exitCode = 1;
  }
}
