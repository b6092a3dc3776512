/** `it` of either test runner. */
export type Test = (name: string, run: () => Promise<void>) => unknown;

export const EDGES = ['mirror', 'clamp', 'repeat', 'transparent'] as const;
export const METHODS = ['gaussian', 'separable', 'box', 'mipmap', 'mean'] as const;

/** Names an edge mode in a test's title, and marks every mode but the default as "(long)". */
export function edgeLabel(edge: (typeof EDGES)[number]): string {
  return edge === 'mirror' ? edge : `${edge} (long)`;
}
