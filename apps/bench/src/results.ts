/** One measurement. Which fields it has depends on its table. */
export interface Row {
  name: string;
  sigma?: number;
  megapixels?: number;
  /** The median over the rounds. */
  ms?: number;
  /** The time relative to the table's baseline, which `RATIOS` names. */
  ratio?: number;
  msPerMegapixel?: number;
  maxError?: number;
  /** The largest error in the middle half of the image, where a narrow blur meets no border. */
  innerError?: number;
  rmsError?: number;
  /** What a peer was set to, or how a page was blurred. */
  setting?: string;
  passes?: number;
  fetches?: number;
  bytes?: number;
  megabytes?: number;
  /** The time for which the main thread was busy, in ms. */
  mainThread?: number;
  /** The longest task on the main thread, in ms. 0 stands for under 50. */
  longestTask?: number;
  /** Per second: newly blurred frames of the content, and frames of the page. */
  blurredFrames?: number;
  pageFrames?: number;
}

export interface Table {
  /** The browser or runtime, GPU and processor that ran the table. */
  device: string;
  software: boolean;
  rows: Row[];
}

export const TITLES = {
  pages: 'On a page, beside CSS',
  gaussian: 'The default method',
  reuse: 'When only sigma changes',
  peers: 'Beside other GPU blurs',
  engines: 'In three.js and Pixi',
  webgpu: 'On WebGPU',
  calls: 'A frame of a video call',
  effects: 'Motion, lens, zoom and pixelate',
  methods: 'Every method',
  varying: 'Blur that varies',
  integral: 'Signed and plain prefix sums',
  scaling: 'From small images to large',
  waits: 'What users wait for',
  cpu: 'On one CPU thread',
  cpuBox: 'Boxes and other methods on the CPU',
  cpuLarge: 'Large images on the CPU',
};

export type TableName = keyof typeof TITLES;
export type Results = Partial<Record<TableName, Table>>;

const TO_A_COPY = 'A ratio is the row’s time divided by the time of a plain copy of the image.';

/** What the ratios of each table are relative to. A table without ratios has no entry. */
export const RATIOS: Partial<Record<TableName, string>> = {
  gaussian: TO_A_COPY,
  reuse: TO_A_COPY,
  peers: TO_A_COPY,
  engines: 'A ratio is the row’s time divided by the time of the same engine’s frame with no blur.',
  webgpu: 'A ratio is the row’s time divided by the time of a plain copy on WebGPU.',
  calls: 'A ratio is the row’s time divided by the time of the first row.',
  effects: TO_A_COPY,
  methods: TO_A_COPY,
  varying: TO_A_COPY,
  integral: 'A ratio is the row’s time divided by the time of the plain binary row.',
  scaling: 'A ratio is the row’s time divided by the time of a plain copy at the same size.',
  waits: 'The camera frame’s ratio is its time divided by the time of a plain copy of the image.',
  cpu: 'A ratio is the row’s time divided by the time of gpu-blur at the same sigma.',
  cpuBox: 'A ratio is the row’s time divided by the time of StackBlur.',
};

export function deviceNote({ device, software }: Omit<Table, 'rows'>): string {
  return software ? `Rendered in software, not on a GPU: ${device}.` : `Device: ${device}.`;
}

export const COLUMNS: Record<keyof Row, string> = {
  name: 'What',
  setting: 'Setting',
  sigma: 'Sigma',
  megapixels: 'Megapixels',
  ms: 'Time, ms',
  ratio: 'Ratio',
  msPerMegapixel: 'ms per megapixel',
  maxError: 'Max error',
  innerError: 'Inner error',
  rmsError: 'RMS error',
  passes: 'Passes',
  fetches: 'Fetches per px',
  bytes: 'Bytes per px',
  megabytes: 'Memory, MB',
  mainThread: 'Main thread, ms',
  longestTask: 'Longest task, ms',
  blurredFrames: 'Blurred frames/s',
  pageFrames: 'Page frames/s',
};

export function columnsOf(rows: Row[]): (keyof Row)[] {
  return (Object.keys(COLUMNS) as (keyof Row)[]).filter((column) =>
    rows.some((row) => row[column] !== undefined),
  );
}

/** Anything smaller is the rounding of float64 in the reference blur, and stands for no error at all. */
const LEAST_FIGURE = 1e-6;

/** Rounds to three significant digits, which is already more than the noise justifies. */
function rounded(value: number): number {
  return Math.abs(value) < LEAST_FIGURE ? 0 : Number(value.toPrecision(3));
}

export function tidy(rows: Row[]): Row[] {
  return JSON.parse(
    JSON.stringify(rows, (_, value: unknown) => (typeof value === 'number' ? rounded(value) : value)),
  ) as Row[];
}
