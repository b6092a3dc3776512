/** One measurement. Which fields it has depends on its table. */
export interface Row {
  name: string;
  sigma?: number;
  megapixels?: number;
  /** The median over the rounds. */
  ms?: number;
  /** Time over that of the table's yardstick in the same rounds: a plain copy, unless the table says otherwise. */
  ratio?: number;
  msPerMegapixel?: number;
  maxError?: number;
  /** The largest error in the middle half of the picture, where a narrow blur meets no border. */
  innerError?: number;
  rmsError?: number;
  /** What a peer was set to, or how a page was blurred. */
  setting?: string;
  passes?: number;
  fetches?: number;
  bytes?: number;
  megabytes?: number;
  /** On the main thread, in ms. 0 stands for under 50. */
  longestTask?: number;
  /** Each second: new blurred pictures, and frames of the page. */
  filmFrames?: number;
  pageFrames?: number;
}

export interface Table {
  /** What did the work. */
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
  scaling: 'From small pictures to large',
  waits: 'What users wait for',
  cpu: 'On one CPU thread',
  cpuBox: 'Boxes and other methods on the CPU',
  cpuLarge: 'Large pictures on the CPU',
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
  longestTask: 'Longest task, ms',
  filmFrames: 'Blurred frames/s',
  pageFrames: 'Page frames/s',
};

export function columnsOf(rows: Row[]): (keyof Row)[] {
  return (Object.keys(COLUMNS) as (keyof Row)[]).filter((column) =>
    rows.some((row) => row[column] !== undefined),
  );
}

/** Three digits are more than the noise allows. */
export function tidy(rows: Row[]): Row[] {
  return JSON.parse(
    JSON.stringify(rows, (_, value: unknown) =>
      typeof value === 'number' ? Number(value.toPrecision(3)) : value,
    ),
  ) as Row[];
}
