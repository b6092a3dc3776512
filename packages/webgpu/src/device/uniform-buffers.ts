import { BufferUsage } from './flags.js';
import type { PendingWork } from './pending-work.js';

/** This holds the uniforms of several hundred ordinary blurs. */
const BUFFER_BYTES = 2 ** 20;

/**
 * Gives each blur a range of a buffer that no unsubmitted command reads. A write to a buffer takes effect before any
 * later submit, so a range that was reused too early would change a blur that is already recorded.
 */
export class UniformBuffers {
  readonly #device: GPUDevice;
  readonly #pending: PendingWork;
  /** Full buffers whose commands have run. One is made ahead, so that a running animation never makes one. */
  readonly #spares: GPUBuffer[];
  #current: GPUBuffer;
  #usedBytes = 0;
  #isDisposed = false;

  constructor(device: GPUDevice, pending: PendingWork) {
    this.#device = device;
    this.#pending = pending;
    this.#current = this.#create(BUFFER_BYTES);
    this.#spares = [this.#create(BUFFER_BYTES)];
  }

  /** The length of `floats` must keep the next range aligned. */
  write(floats: Float32Array<ArrayBuffer>): { buffer: GPUBuffer; offset: number } {
    if (this.#usedBytes + floats.byteLength > this.#current.size) this.#moveOn(floats.byteLength);
    const offset = this.#usedBytes;
    this.#usedBytes += floats.byteLength;
    this.#device.queue.writeBuffer(this.#current, offset, floats);
    return { buffer: this.#current, offset };
  }

  dispose(): void {
    this.#isDisposed = true;
    this.#retire(this.#current);
    for (const spare of this.#spares.splice(0)) spare.destroy();
  }

  #moveOn(neededBytes: number): void {
    this.#retire(this.#current);
    const index = this.#spares.findIndex(({ size }) => size >= neededBytes);
    this.#current =
      index < 0 ? this.#create(Math.max(BUFFER_BYTES, 2 * neededBytes)) : this.#spares.splice(index, 1)[0];
    this.#usedBytes = 0;
  }

  #retire(buffer: GPUBuffer): void {
    this.#pending.whenUnused(buffer, () => (this.#isDisposed ? buffer.destroy() : this.#spares.push(buffer)));
  }

  #create(size: number): GPUBuffer {
    return this.#device.createBuffer({
      label: 'gpu-blur uniforms',
      size,
      usage: BufferUsage.UNIFORM | BufferUsage.COPY_DST,
    });
  }
}
