// WebGPU does not say whether a caller has submitted an encoder, yet what its commands use must stay untouched until
// then. So each encoder gets a receipt: a word in a buffer that is set to 1 at once, and that the encoder's own commands
// clear. Reading the buffer back shows which encoders have run.
import { BufferUsage, MapMode } from './flags.js';

const RECEIPTS = 4096;
const RECEIPT_BYTES = 4;

/** An encoder may never be submitted. After this many checks, what waits for it is left to the garbage collector. */
const MOST_CHECKS = 64;

interface Recording {
  encoder: WeakRef<GPUCommandEncoder>;
  resources: WeakSet<object>;
}

export class PendingWork {
  readonly #device: GPUDevice;
  readonly #receipts: GPUBuffer;
  readonly #readBack: GPUBuffer;
  readonly #freeReceipts = Array.from({ length: RECEIPTS }, (_, receipt) => receipt);
  readonly #recordings = new Map<number, Recording>();
  /** What was recorded when no receipt was free. It can never be shown to be unused. */
  #untracked: WeakSet<object> | undefined;
  readonly #waiting = new Map<object, { free(): void; checks: number }>();
  #checking: Promise<void> | undefined;

  constructor(device: GPUDevice) {
    const buffer = (usage: number): GPUBuffer =>
      device.createBuffer({
        label: 'gpu-blur receipts',
        size: RECEIPTS * RECEIPT_BYTES,
        usage: usage | BufferUsage.COPY_DST,
      });
    this.#device = device;
    this.#receipts = buffer(BufferUsage.COPY_SRC);
    this.#readBack = buffer(BufferUsage.MAP_READ);
  }

  /** Every encoder so far is known to have run. */
  get isIdle(): boolean {
    return !this.#recordings.size && !this.#untracked;
  }

  /** Notes that the commands that were just recorded into `encoder` use these resources. */
  track(encoder: GPUCommandEncoder, resources: object[]): void {
    const receipt = this.#freeReceipts.pop();
    if (receipt === undefined) {
      for (const resource of resources) (this.#untracked ??= new WeakSet()).add(resource);
    } else {
      this.#device.queue.writeBuffer(this.#receipts, receipt * RECEIPT_BYTES, Uint32Array.of(1));
      encoder.clearBuffer(this.#receipts, receipt * RECEIPT_BYTES, RECEIPT_BYTES);
      this.#recordings.set(receipt, { encoder: new WeakRef(encoder), resources: new WeakSet(resources) });
    }
    if (this.#waiting.size || this.#recordings.size > RECEIPTS / 16) void this.check();
  }

  /** Whether commands that may not have been submitted use a resource. Those of the encoder `except` do not count. */
  uses(resource: object, except?: GPUCommandEncoder): boolean {
    if (this.#untracked?.has(resource)) return true;
    for (const { encoder, resources } of this.#recordings.values())
      if (resources.has(resource) && (!except || encoder.deref() !== except)) return true;
    return false;
  }

  /** Calls `free` once no such commands use the resource, which may be at once. */
  whenUnused(resource: object, free: () => void): void {
    if (!this.uses(resource)) return free();
    this.#waiting.set(resource, { free, checks: 0 });
    void this.check();
  }

  /** Finds out which encoders have run. It never rejects. */
  check(): Promise<void> {
    this.#checking ??= this.#readReceipts()
      // Reading fails only on a lost device, whose resources are gone anyway.
      .catch(() => undefined)
      .finally(() => (this.#checking = undefined));
    return this.#checking;
  }

  /** Frees what has been submitted by the end of this task, and leaves the rest to the garbage collector. */
  async dispose(): Promise<void> {
    if (this.#recordings.size || this.#checking) {
      // A check that is under way may have begun before the last submit.
      await this.#checking;
      await this.check();
    }
    this.#waiting.clear();
    this.#readBack.destroy();
    if (!this.#recordings.size) this.#receipts.destroy();
  }

  async #readReceipts(): Promise<void> {
    // The caller usually submits before its task ends.
    await Promise.resolve();
    // A receipt that is issued after the copy still reads as 0 in it.
    const asked = [...this.#recordings.keys()];
    const encoder = this.#device.createCommandEncoder();
    encoder.copyBufferToBuffer(this.#receipts, 0, this.#readBack, 0, RECEIPTS * RECEIPT_BYTES);
    this.#device.queue.submit([encoder.finish()]);
    await this.#readBack.mapAsync(MapMode.READ);
    const words = new Uint32Array(this.#readBack.getMappedRange());
    for (const receipt of asked.filter((each) => words[each] === 0)) {
      this.#recordings.delete(receipt);
      this.#freeReceipts.push(receipt);
    }
    this.#readBack.unmap();

    for (const [resource, waiter] of this.#waiting) {
      const isUnused = !this.uses(resource);
      if (isUnused) waiter.free();
      if (isUnused || ++waiter.checks >= MOST_CHECKS) this.#waiting.delete(resource);
    }
  }
}
