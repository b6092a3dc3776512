import { DeadWorkerError, startThread, type Thread } from './thread.js';

/** A worker that has been idle this long is stopped, which gives its memory back. */
const IDLE_MILLISECONDS = 5000;

const idle = /* @__PURE__ */ new Map<Thread, ReturnType<typeof setTimeout>>();
const waiting: { limit: number; start(): void }[] = [];
let busy = 0;

function startWaiting(): void {
  while (waiting.length && busy < waiting[0].limit) {
    busy++;
    waiting.shift()?.start();
  }
}

function markIdle(thread: Thread): void {
  const timer = setTimeout(() => {
    if (idle.delete(thread)) thread.stop();
  }, IDLE_MILLISECONDS);
  (timer as { unref?(): void }).unref?.();
  idle.set(thread, timer);
}

function takeIdle(): Thread | undefined {
  const [thread] = idle.keys();
  clearTimeout(idle.get(thread));
  return idle.delete(thread) ? thread : undefined;
}

type Work = (thread: Thread) => Promise<void>;

/** Returns the worker to the pool afterwards, unless the work failed. Aborting stops the worker immediately. */
async function workOn(thread: Thread, signal: AbortSignal, work: Work): Promise<void> {
  signal.addEventListener('abort', thread.stop);
  try {
    signal.throwIfAborted();
    await work(thread);
    markIdle(thread);
  } catch (error) {
    thread.stop();
    throw error;
  } finally {
    signal.removeEventListener('abort', thread.stop);
  }
}

/** Lends a worker once fewer than `limit` are busy. `work` may be called again, if its first worker was dead. */
export async function withThread(limit: number, signal: AbortSignal, work: Work): Promise<void> {
  await new Promise<void>((start) => {
    waiting.push({ limit, start });
    startWaiting();
  });
  try {
    signal.throwIfAborted();
    const reused = takeIdle();
    try {
      if (reused) return await workOn(reused, signal, work);
    } catch (error) {
      // A worker can die while idle, and the event may arrive only after the worker has been lent out.
      if (!(error instanceof DeadWorkerError) || signal.aborted) throw error;
    }
    await workOn(await startThread(), signal, work);
  } finally {
    busy--;
    startWaiting();
  }
}
