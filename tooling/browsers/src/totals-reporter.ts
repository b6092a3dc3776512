import type { Reporter, TestResult, TestSuiteResult } from '@web/test-runner';

const SLOW_MILLISECONDS = 3000;

function testsIn(suite: TestSuiteResult | undefined): TestResult[] {
  return suite ? [...suite.tests, ...suite.suites.flatMap(testsIn)] : [];
}

/** Ends a run with its slow and skipped tests, and one line of totals. */
export const totalsReporter: Reporter = {
  stop({ sessions }) {
    const tests = sessions.flatMap((session) => testsIn(session.testResults));
    for (const { name, skipped, duration = 0 } of tests) {
      if (skipped) console.log(`skipped: ${name}`);
      else if (duration > SLOW_MILLISECONDS) console.log(`${(duration / 1000).toFixed(0)} s: ${name}`);
    }
    const passed = tests.filter((test) => test.passed).length;
    const skipped = tests.filter((test) => test.skipped).length;
    const failed = tests.filter((test) => test.error).length;
    const brokenFiles = sessions.filter((session) => session.errors.length > 0).length;
    console.log(`${passed} passed, ${failed + brokenFiles} failed, ${skipped} skipped`);
  },
};
