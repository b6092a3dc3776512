import { BlurError, type BlurErrorCode } from '@gpu-blur/math';
import source from 'embedded:worker';
import type { Band } from '../band.js';
import { hasNodeThreads } from '../runtime.js';

export interface Reply {
  /** The band's input and output. */
  buffers: ArrayBufferLike[];
  error?: { code?: BlurErrorCode; message: string };
}

/** A Node or browser worker, which blurs one band at a time. */
export interface Thread {
  run(band: Band): Promise<Reply>;
  /** Terminates the worker, and rejects the pending `run`. */
  stop(): void;
}

/** The part of Node's Worker that is used here. */
interface NodeWorker extends Pick<Worker, 'postMessage' | 'terminate'> {
  on(event: 'message', listener: (reply: Reply) => void): void;
  on(event: 'error' | 'exit', listener: (cause: unknown) => void): void;
  ref(): void;
  unref(): void;
}

interface NodeModules {
  Worker: new (code: string, options: object) => NodeWorker;
  availableParallelism(): number;
}

/** Passing the name as a variable, with the magic comments, keeps bundlers from resolving Node's modules. */
function importFromNode(name: string): Promise<NodeModules> {
  return import(/* webpackIgnore: true */ /* @vite-ignore */ name) as Promise<NodeModules>;
}

export async function countCores(): Promise<number> {
  return hasNodeThreads()
    ? (await importFromNode('node:os')).availableParallelism()
    : (globalThis.navigator?.hardwareConcurrency ?? 2);
}

/** The part of Trusted Types that is used here, which TypeScript's DOM types lack. */
interface ScriptPolicy {
  createScriptURL(url: string): string;
}
declare const trustedTypes: { createPolicy(name: string, rules: ScriptPolicy): ScriptPolicy } | undefined;

/** The policy can accept every URL, because it is only ever given that of the worker's own script. */
let policy: ScriptPolicy | undefined;

function trusted(url: string): string {
  const asGiven: ScriptPolicy = { createScriptURL: (address) => address };
  try {
    policy ??= typeof trustedTypes === 'undefined' ? asGiven : trustedTypes.createPolicy('gpu-blur', asGiven);
  } catch {
    // The page's policy list excludes gpu-blur, but the page may still accept a plain string.
    policy = asGiven;
  }
  return policy.createScriptURL(url);
}

/** The worker itself failed, as opposed to the blur that it was running. */
export class DeadWorkerError extends BlurError {}

function whyFailed(cause: unknown): string {
  if (hasNodeThreads()) return `A worker thread could not start, or died (${String(cause)})`;
  if (typeof Worker === 'undefined') return 'There are no worker threads in this runtime';
  if (cause instanceof TypeError && typeof trustedTypes !== 'undefined')
    return "A worker could not start, because the page's content security policy requires Trusted Types. Add gpu-blur to its trusted-types directive";
  return 'A worker could not start, or died. Under a content security policy, allow blob: in worker-src';
}

function failure(cause: unknown): BlurError {
  return new DeadWorkerError('worker-failed', `${whyFailed(cause)}. blurPixels needs no worker.`, { cause });
}

export async function startThread(): Promise<Thread> {
  let pending: { resolve(reply: Reply): void; reject(error: BlurError): void } | undefined;
  let died: BlurError | undefined;
  const fail = (cause: unknown): void => {
    died ??= failure(cause);
    pending?.reject(died);
  };
  let worker: Pick<NodeWorker, 'postMessage' | 'terminate'> & Partial<NodeWorker>;
  let url: string | undefined;
  try {
    if (hasNodeThreads()) {
      const { Worker: NodeThread } = await importFromNode('node:worker_threads');
      const code = `const nodePort = require('node:worker_threads').parentPort;${source}`;
      // The parent's flags, such as --input-type, are not meant for this script.
      const thread = new NodeThread(code, { eval: true, execArgv: [] });
      worker = thread;
      thread.on('message', (reply) => pending?.resolve(reply));
      thread.on('error', fail);
      thread.on('exit', (code) => fail(`exit code ${String(code)}`));
      thread.unref();
    } else {
      url = URL.createObjectURL(new Blob([source], { type: 'text/javascript' }));
      const thread = new Worker(trusted(url));
      worker = thread;
      thread.onmessage = ({ data }: MessageEvent<Reply>) => pending?.resolve(data);
      thread.onerror = (event) => {
        event.preventDefault();
        fail(event);
      };
    }
  } catch (cause) {
    throw failure(cause);
  }
  return {
    run(band) {
      // Only a busy worker keeps Node running.
      worker.ref?.();
      return new Promise<Reply>((resolve, reject) => {
        pending = { resolve, reject };
        if (died) reject(died);
        else worker.postMessage(band, [band.input.buffer, band.output.buffer] as ArrayBuffer[]);
      }).finally(() => worker.unref?.());
    },
    stop() {
      worker.terminate();
      if (url) URL.revokeObjectURL(url);
      fail('stopped');
    },
  };
}
