import type { Reporter, TestResult, TestSession, TestSuiteResult } from '@web/test-runner';

const SLOW_MILLISECONDS = 3000;

function testsIn(suite: TestSuiteResult | undefined): TestResult[] {
  return suite ? [...suite.tests, ...suite.suites.flatMap(testsIn)] : [];
}

/** The runner's own verdict would count the tests that a filter left out as failures. */
export function totalsOf(sessions: TestSession[]): { passed: number; failed: number; skipped: number } {
  const tests = sessions.flatMap((session) => testsIn(session.testResults));
  const brokenFiles = sessions.filter((session) => session.errors.length > 0 || !session.testResults);
  return {
    passed: tests.filter((test) => test.passed).length,
    failed: tests.filter((test) => test.error).length + brokenFiles.length,
    skipped: tests.filter((test) => test.skipped).length,
  };
}

/** Ends a run with its slow and skipped tests, and one line of totals. */
export const totalsReporter: Reporter = {
  stop({ sessions }) {
    for (const { name, skipped, duration = 0 } of sessions.flatMap((session) =>
      testsIn(session.testResults),
    )) {
      if (skipped) console.log(`skipped: ${name}`);
      else if (duration > SLOW_MILLISECONDS) console.log(`${(duration / 1000).toFixed(0)} s: ${name}`);
    }
    const { passed, failed, skipped } = totalsOf(sessions);
    console.log(`${passed} passed, ${failed} failed, ${skipped} skipped`);
  },
};
