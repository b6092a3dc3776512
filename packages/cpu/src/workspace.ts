import { BlurError } from '@gpu-blur/math';
import { instantiateKernels } from './kernel-module.js';

type Kernel = (...args: (number | boolean)[]) => number;
type KernelName =
  | 'boxLine'
  | 'brightenRow'
  | 'discRow'
  | 'prefixSumRow'
  | 'radialRow'
  | 'selectImage'
  | 'slantRow'
  | 'clampRow'
  | 'divideByWeights'
  | 'floatsToRow'
  | 'bytesToRow'
  | 'uint16ToRow'
  | 'boxLineF64'
  | 'rowToFloats'
  | 'rowToBytes'
  | 'rowToUint16'
  | 'expandChannels'
  | 'gatherRow'
  | 'heapBase'
  | 'interleaveRows'
  | 'isOpaque'
  | 'loadTiledRowF32'
  | 'loadTiledRow'
  | 'mixPairsToBytes'
  | 'mixRows'
  | 'mixFixedToBytes'
  | 'packChannels'
  | 'rowsToPairs'
  | 'rowToFixed'
  | 'filterRow'
  | 'scaleRow'
  | 'storeTransposedF32'
  | 'storeTransposed'
  | 'bytesToField'
  | 'bytesToWords'
  | 'extendWords'
  | 'sumWordRows'
  | 'filterWordsToBytes'
  | 'chooseLevels'
  | 'chooseReaches'
  | 'endOfRun'
  | 'gatherAlongX'
  | 'gatherAlongY'
  | 'mixFields'
  | 'scaleByBackground'
  | 'stretchField'
  | 'sumBytes'
  | 'sumPairs'
  | 'sumRows'
  | 'sumRowsToBytes'
  | 'tiledRowToBytes'
  | 'widenExtremes';

/** The exports of assembly/index.ts. */
type Kernels = Record<KernelName, Kernel> & { memory: WebAssembly.Memory };

/** Bytes in one pixel of a row. */
export const PIXEL = 16;

const PAGE = 65_536;
const CACHE_LINE = 64;

/** Kernels work eight pixels at a time, and may run that far past an end. */
const OVERRUN = 8 * PIXEL;

/** WebAssembly memory cannot shrink, so an instance that has grown past this size is dropped after use. */
const KEPT_BYTES = 32 * 2 ** 20;

let idle: Workspace | undefined;

/** The kernels and their memory, lent to one caller at a time. Growing the memory replaces the views: never keep one. */
export class Workspace {
  readonly kernels = instantiateKernels() as Kernels;
  bytes = new Uint8Array(this.kernels.memory.buffer);
  ints = new Int32Array(this.kernels.memory.buffer);
  floats = new Float32Array(this.kernels.memory.buffer);
  #top = 0;

  static lend<T>(use: (workspace: Workspace) => T): T {
    const workspace = idle ?? new Workspace();
    idle = undefined;
    workspace.#top = workspace.kernels.heapBase();
    try {
      return use(workspace);
    } finally {
      if (workspace.bytes.length <= KEPT_BYTES) idle = workspace;
    }
  }

  /** Returns the address of uninitialised memory, which is valid until `lend` returns. */
  allocate(size: number): number {
    const address = CACHE_LINE * Math.ceil(this.#top / CACHE_LINE);
    this.#top = address + size + OVERRUN;
    if (this.#top > this.bytes.length) this.#grow();
    // Leftovers in the overrun would reach no pixel, but could be denormals, which are slow to compute with.
    this.bytes.fill(0, address + size, this.#top);
    return address;
  }

  allocateZeroed(size: number): number {
    const address = this.allocate(size);
    this.bytes.fill(0, address, address + size);
    return address;
  }

  /** Copies values into new memory, and returns their address. */
  store(values: Int32Array | Float32Array): number {
    const address = this.allocate(values.byteLength);
    this.bytes.set(new Uint8Array(values.buffer, values.byteOffset, values.byteLength), address);
    return address;
  }

  #grow(): void {
    const { memory } = this.kernels;
    try {
      // Each call to `grow` has a fixed cost, so ask for an extra megabyte.
      memory.grow(Math.ceil((this.#top - this.bytes.length) / PAGE) + 16);
    } catch (cause) {
      throw new BlurError(
        'out-of-memory',
        `This blur needs ${Math.ceil(this.#top / 2 ** 20)} MB of working memory, which was refused.`,
        { cause },
      );
    }
    this.bytes = new Uint8Array(memory.buffer);
    this.ints = new Int32Array(memory.buffer);
    this.floats = new Float32Array(memory.buffer);
  }
}

const scratch = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(4));

/** Reinterprets a float as an integer, for tables that mix both types. */
export function floatBits(value: number): number {
  scratch.setFloat32(0, value);
  return scratch.getInt32(0);
}
