import { startThread, type Thread } from './thread.js';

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

function rest(thread: Thread): void {
  const timer = setTimeout(() => idle.delete(thread) && thread.stop(), IDLE_MILLISECONDS);
  (timer as { unref?(): void }).unref?.();
  idle.set(thread, timer);
}

/** Lends a worker once fewer than `limit` are busy. Aborting stops it in mid-band. */
export async function withThread(
  limit: number,
  signal: AbortSignal,
  work: (thread: Thread) => Promise<void>,
): Promise<void> {
  await new Promise<void>((start) => {
    waiting.push({ limit, start });
    startWaiting();
  });
  let thread: Thread | undefined;
  const stop = (): void => thread?.stop();
  try {
    signal.throwIfAborted();
    [thread] = idle.keys();
    clearTimeout(idle.get(thread));
    if (!idle.delete(thread)) thread = await startThread();
    signal.addEventListener('abort', stop);
    signal.throwIfAborted();
    await work(thread);
    rest(thread);
  } catch (error) {
    stop();
    throw error;
  } finally {
    signal.removeEventListener('abort', stop);
    busy--;
    startWaiting();
  }
}
