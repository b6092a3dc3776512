// Fills the kernels' memory with a junk byte before each job, so that a kernel which reads what it has not written goes wrong.
import { syncBuiltinESMExports } from 'node:module';
import workerThreads from 'node:worker_threads';

/** It also runs as text in the workers, so it may use nothing from outside. */
function poisonInstances(poison) {
  const { Instance, Memory } = WebAssembly;
  const { grow } = Memory.prototype;
  Memory.prototype.grow = function (pages) {
    const before = grow.call(this, pages);
    new Uint8Array(this.buffer).fill(poison[0], before * 65_536);
    return before;
  };
  WebAssembly.Instance = function (module) {
    const { exports } = new Instance(module);
    // Each job begins by asking where the free memory starts.
    const heapBase = () => {
      new Uint8Array(exports.memory.buffer).fill(poison[0], exports.heapBase());
      Atomics.add(poison, 1, 1);
      return exports.heapBase();
    };
    return { exports: { ...exports, heapBase } };
  };
}

/** Poisons this thread and every worker from now on. Call it before the first blur. */
export function poisonMemory() {
  // The byte to fill with, and how many jobs have been poisoned.
  const poison = new Int32Array(new SharedArrayBuffer(8)).fill(0xff, 0, 1);
  poisonInstances(poison);
  workerThreads.Worker = class extends workerThreads.Worker {
    constructor(code, options) {
      const prelude = `(${poisonInstances})(require('node:worker_threads').workerData);`;
      super(prelude + code, { ...options, workerData: poison });
    }
  };
  syncBuiltinESMExports();
  return { setByte: (byte) => Atomics.store(poison, 0, byte), jobs: () => Atomics.load(poison, 1) };
}
