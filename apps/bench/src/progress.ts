// Tells the benchmark's page how far a test has come. The command line sets no listener, and so never pauses.

export interface Progress {
  activity: string;
  /** The share of the test that is done, from 0 to 1. */
  done: number;
}

let listener: ((progress: Progress) => void) | undefined;
let part = { index: 0, count: 1 };

export function onProgress(listen: typeof listener): void {
  listener = listen;
}

/** Reports progress and lets the page handle input, such as a press of Stop. Never call it inside timed work. */
export async function checkpoint(activity: string, shareOfPart = 0): Promise<void> {
  if (!listener) return;
  const { index, count } = part;
  listener({
    activity: count > 1 ? `Part ${index + 1} of ${count}: ${activity}` : activity,
    done: (index + shareOfPart) / count,
  });
  await new Promise((wake) => setTimeout(wake));
}

/** Runs a test that has several parts, each with an equal share of its progress, and joins their results. */
export async function inParts<Result>(parts: (() => Promise<Result[]>)[]): Promise<Result[]> {
  const results: Result[] = [];
  for (const [index, run] of parts.entries()) {
    part = { index, count: parts.length };
    await checkpoint('Running');
    results.push(...(await run()));
  }
  part = { index: 0, count: 1 };
  return results;
}
