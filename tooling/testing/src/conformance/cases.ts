/** `it` of either test runner. */
export type Test = (name: string, run: () => Promise<void>) => unknown;

export const EDGES = ['mirror', 'clamp', 'repeat', 'transparent'] as const;
export const METHODS = ['gaussian', 'separable', 'box', 'mipmap', 'mean'] as const;

/** An edge mode at the end of a test's name. Every browser runs the default one, and only the first runs the others. */
export function edgeLabel(edge: (typeof EDGES)[number]): string {
  return edge === 'mirror' ? edge : `${edge} (long)`;
}
