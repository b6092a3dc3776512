import { warnOnce } from '@gpu-blur/math/internal';

const SCRIPT = 'onmessage = ({ data }) => setInterval(() => postMessage(0), data);';

const warnOfPolicy = (): void =>
  warnOnce(
    "blurTrack could not start a worker, so its video slows down or stops while the tab is hidden. Allow blob: in the worker-src of the page's content security policy.",
  );

/** Like `setInterval`, but a browser does not slow it down in a hidden tab. Returns the function that stops it. */
export function startWorkerTimer(tick: () => void, milliseconds: number): () => void {
  const address = URL.createObjectURL(new Blob([SCRIPT], { type: 'text/javascript' }));
  let worker: Worker | undefined;
  // A policy makes the constructor throw in some browsers, and fires an error event in others.
  try {
    worker = Object.assign(new Worker(address), { onmessage: tick, onerror: warnOfPolicy });
    worker.postMessage(milliseconds);
  } catch {
    warnOfPolicy();
  }
  return () => {
    worker?.terminate();
    URL.revokeObjectURL(address);
  };
}
