import type { Reporter, TestModule } from 'vitest/node';

/** Names each skipped test and prints the totals. With FAIL_ON_SKIP set, a skip fails the run. */
export const totalsReporter: Reporter = {
  onTestRunEnd(modules: readonly TestModule[]) {
    const tests = modules.flatMap((module) => [...module.children.allTests()]);
    const inState = (state: string): typeof tests =>
      tests.filter((test) => test.result().state === state);
    const skipped = inState('skipped');
    for (const test of skipped) console.log(`skipped: ${test.fullName}`);
    console.log(
      `${inState('passed').length} passed, ${inState('failed').length} failed, ${skipped.length} skipped`,
    );

    if (skipped.length > 0 && process.env.FAIL_ON_SKIP) {
      console.error(
        'A skipped test is a failure here. Is ../shared/data beside the checkout, and clickhouse-server installed?',
      );
      process.exitCode = 1;
    }
  },
};
