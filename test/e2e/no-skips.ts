/** A reporter for CI, where everything is installed and so a skipped test is a failure. */
export default class NoSkips {
  onTestRunEnd(modules) {
    const skipped = modules.flatMap((module) => [...module.children.allTests('skipped')]);
    for (const test of skipped)
      console.error(`Skipped: ${test.fullName}. ${test.result().note ?? ''}`);
    if (skipped.length) process.exitCode = 1;
  }
}
