/** `it` of either test runner. */
export type Test = (name: string, run: () => Promise<void>) => unknown;

export const EDGES = ['mirror', 'clamp', 'repeat', 'transparent'] as const;
export const METHODS = ['gaussian', 'separable', 'box', 'mipmap', 'mean'] as const;
