// What the loading of kernels and the starting of workers need to know about the JavaScript runtime.

/** Cloudflare Workers, which compile no WebAssembly at run time and have no threads. */
export function inWorkerd(): boolean {
  return globalThis.navigator?.userAgent === 'Cloudflare-Workers';
}

/**
 * Whether to start threads with `node:worker_threads`. Deno and Bun have the web's `Worker` too, but Deno's keeps the
 * process running while it is idle.
 */
export function hasNodeThreads(): boolean {
  if (!('process' in globalThis) || inWorkerd()) return false;
  return typeof Worker === 'undefined' || 'Deno' in globalThis || 'Bun' in globalThis;
}
