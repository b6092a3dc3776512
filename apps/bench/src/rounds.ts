import { checkpoint } from './progress.js';
import type { Row } from './results.js';

/** Something to time, and the row that reports it. */
export interface Entry {
  row: Row;
  run(): unknown;
  /** Waits until the GPU has finished the work, which on WebGL takes reading back one pixel. */
  finish?(): void | Promise<void>;
}

/** Faster work is repeated before `finish` is called, so that timer resolution and the read-back do not dominate. */
const LEAST_MILLISECONDS = 4;
const MOST_REPEATS = 200;

export function median(values: number[]): number {
  return [...values].sort((a, b) => a - b)[values.length >> 1];
}

/** Compares each round's time with the baseline's in the same round, when the machine's speed was most alike. */
export function medianRatio(times: number[], baseline: number[]): number {
  return median(times.map((ms, round) => ms / baseline[round]));
}

async function time(entry: Entry, repeats: number): Promise<number> {
  // Switching from another context is not this entry's cost.
  await entry.finish?.();
  const start = performance.now();
  for (let repeat = 0; repeat < repeats; repeat++) await entry.run();
  await entry.finish?.();
  return (performance.now() - start) / repeats;
}

/**
 * Times all entries in alternating rounds, so that changes in the machine's speed affect them alike. The first entry
 * is the baseline of each round's ratios.
 */
export async function race(entries: Entry[], rounds: number): Promise<Row[]> {
  const repeats: number[] = [];
  for (const entry of entries) {
    await checkpoint('Warming up');
    await time(entry, 1);
    let count = 1;
    while (entry.finish && count < MOST_REPEATS && count * (await time(entry, count)) < LEAST_MILLISECONDS)
      count *= 4;
    repeats.push(count);
  }
  const times = entries.map((): number[] => []);
  for (let round = 0; round < rounds; round++) {
    // Vary the order, so that no entry always inherits the same neighbour's cache.
    for (let turn = 0; turn < entries.length; turn++) {
      await checkpoint(`Round ${round + 1} of ${rounds}`, (round + turn / entries.length) / rounds);
      const index = (round % 2 ? round + turn : round + entries.length - turn) % entries.length;
      times[index].push(await time(entries[index], repeats[index]));
    }
    await new Promise((wake) => setTimeout(wake));
  }
  return entries.map(({ row }, index) => ({
    ...row,
    ms: median(times[index]),
    ratio: medianRatio(times[index], times[0]),
  }));
}
