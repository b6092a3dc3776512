/** One measurement. Which fields it has depends on its table. */
export interface Row {
  name: string;
  sigma?: number;
  megapixels?: number;
  /** The median over the rounds. */
  ms?: number;
  /** The time relative to the table's baseline in the same rounds: a plain copy, unless the table says otherwise. */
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
  gaussian: 'The default method, in plain copies',
  reuse: 'When only sigma changes',
  peers: 'Beside the peers',
  engines: 'In the engines',
  methods: 'Every method',
  varying: 'Blur that varies',
  integral: 'Signed and plain binary walks',
  scaling: 'From small images to large',
  waits: 'What users wait for',
  cpu: 'On one CPU thread',
  cpuBox: 'Boxes and other methods on the CPU',
  cpuLarge: 'Large images on the CPU',
};

export type TableName = keyof typeof TITLES;
export type Results = Partial<Record<TableName, Table>>;

export const COLUMNS: Record<keyof Row, string> = {
  name: 'What',
  setting: 'Setting',
  sigma: 'σ',
  megapixels: 'MP',
  ms: 'ms',
  ratio: 'Ratio',
  msPerMegapixel: 'ms/MP',
  maxError: 'Max error',
  innerError: 'Inner error',
  rmsError: 'RMS error',
  passes: 'Passes',
  fetches: 'Fetches/px',
  bytes: 'Bytes/px',
  megabytes: 'MB held',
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

/** Rounds to three significant digits, which is already more than the noise justifies. */
export function tidy(rows: Row[]): Row[] {
  return JSON.parse(
    JSON.stringify(rows, (_, value: unknown) =>
      typeof value === 'number' ? Number(value.toPrecision(3)) : value,
    ),
  ) as Row[];
}
