import { patch } from '@gpu-blur/testing/browser';

/** The element polls the GPU with timers this short. Longer ones are deadlines, and are not waited for. */
const POLLING_MILLISECONDS = 10;

/**
 * Tracks the asynchronous work in a window, and returns a function that waits until there is none: until the browser
 * has rendered a frame during which nothing was pending. That function does not see `import()` or media loading, so
 * wait for the event that these lead to first.
 */
export function watchWork(window) {
  const requestFrame = window.requestAnimationFrame.bind(window);
  const setTimer = window.setTimeout.bind(window);
  const [frames, tasks] = [0, 1].map(() => ({ started: 0, finished: 0 }));
  const track = (counts, promise) => (counts.started++, promise.finally(() => counts.finished++));

  patch(window, 'requestAnimationFrame', (original) => {
    track(frames, new Promise(requestFrame));
    return original();
  });
  patch(window, 'setTimeout', (original, [, delay = 0]) => {
    if (delay <= POLLING_MILLISECONDS) track(tasks, new Promise((wake) => setTimer(wake, delay)));
    return original();
  });
  for (const [owner, name] of [
    [window, 'createImageBitmap'],
    [window, 'fetch'],
    [window.Response.prototype, 'blob'],
    [window.Blob.prototype, 'arrayBuffer'],
    [window.HTMLImageElement.prototype, 'decode'],
    [window.VideoFrame?.prototype, 'copyTo'],
  ]) {
    if (owner) patch(owner, name, (original) => track(tasks, original()));
  }

  /** Intersection observers report last in a frame, after scroll events, frame callbacks and resize observers. */
  async function observersHaveReported() {
    await new Promise((done) => {
      const observer = new window.IntersectionObserver(() => done(observer.disconnect()));
      observer.observe(window.document.documentElement);
      // An observer alone may not make the browser render.
      requestFrame(() => {});
    });
    await new Promise((wake) => setTimer(wake));
  }

  /** `ignoreFrames` is for a page that keeps animating. */
  return async function idle({ ignoreFrames = false } = {}) {
    const total = (name) => tasks[name] + (ignoreFrames ? 0 : frames[name]);
    for (const deadline = Date.now() + 90_000; Date.now() < deadline;) {
      const finished = total('finished');
      await observersHaveReported();
      if (total('started') === finished) return;
    }
    throw new Error('The page never became idle.');
  };
}
