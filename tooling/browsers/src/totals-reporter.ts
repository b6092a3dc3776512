import { basename } from 'node:path';
import type { Reporter, TestResult, TestSession, TestSuiteResult } from '@web/test-runner';
import type { Stack } from './stacks.js';

const SLOW_MILLISECONDS = 3000;
const SLOW_FILE_MILLISECONDS = 10_000;

const firstLine = (message = ''): string => message.split('\n')[0];

function testsIn(suite: TestSuiteResult | undefined): TestResult[] {
  return suite ? [...suite.tests, ...suite.suites.flatMap(testsIn)] : [];
}

/** Counts the results here, because the runner treats tests that a filter left out as failures. */
export function totalsOf(sessions: TestSession[]): { passed: number; failed: number; skipped: number } {
  const tests = sessions.flatMap((session) => testsIn(session.testResults));
  const brokenFiles = sessions.filter((session) => session.errors.length > 0 || !session.testResults);
  return {
    passed: tests.filter((test) => test.passed).length,
    failed: tests.filter((test) => test.error).length + brokenFiles.length,
    skipped: tests.filter((test) => test.skipped).length,
  };
}

/** Ends a run with a line for each failed or skipped test, each slow test and file, and one of totals. */
export function totalsReporter(stack: Stack): Reporter {
  return {
    stop({ sessions }) {
      for (const { testFile, testResults, errors } of sessions) {
        const where = `${stack}, ${basename(testFile)}`;
        for (const { message } of errors) console.log(`FAIL ${where}: ${firstLine(message)}`);
        for (const { name, skipped, error, duration = 0 } of testsIn(testResults)) {
          if (error) console.log(`FAIL ${where} > ${name}: ${firstLine(error.message)}`);
          else if (skipped) console.log(`skipped: ${name}`);
          else if (duration > SLOW_MILLISECONDS) console.log(`${(duration / 1000).toFixed(0)} s: ${name}`);
        }
        const total = testsIn(testResults).reduce((sum, { duration = 0 }) => sum + duration, 0);
        if (total > SLOW_FILE_MILLISECONDS) console.log(`${(total / 1000).toFixed(0)} s in all: ${where}`);
      }
      const { passed, failed, skipped } = totalsOf(sessions);
      console.log(`${passed} passed, ${failed} failed, ${skipped} skipped`);
    },
  };
}
