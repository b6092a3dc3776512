import type { Progress } from '../progress.js';
import type { Table } from '../results.js';
import type { benchmark, GpuSuite } from '../runner.js';

/**
 * Runs a test in a new iframe. Removing the iframe ends the test wherever it is, and frees its contexts, timers and
 * elements, so that a stopped or failed test leaves nothing behind for the next one. Gives undefined if stopped.
 */
export async function runInFrame(
  name: GpuSuite,
  showProgress: (progress: Progress) => void,
  signal: AbortSignal,
): Promise<Table | undefined> {
  const frame = Object.assign(document.createElement('iframe'), {
    title: 'The running test',
    inert: true,
    // An iframe is transparent only if its colour scheme is the page's.
    srcdoc: '<meta name="color-scheme" content="light dark"><script type="module" src="runner.js"></script>',
  });
  const stopped = new Promise<undefined>((stop) => signal.addEventListener('abort', () => stop(undefined)));
  const finished = new Promise((loaded) => frame.addEventListener('load', loaded)).then(() => {
    const runner = (frame.contentWindow as { benchmark?: typeof benchmark } | null)?.benchmark;
    if (!runner) throw new Error('Its code could not be loaded.');
    runner.onProgress(showProgress);
    return runner.runSuite(name);
  });
  document.body.append(frame);
  try {
    // A copy, since the iframe's own objects would keep all of its memory alive.
    return structuredClone(await Promise.race([finished, stopped]));
  } finally {
    frame.remove();
  }
}
