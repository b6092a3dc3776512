/** What has changed. Each takes in those before it, and costs more to read. */
export const Change = { nothing: 0, pixels: 1, sigma: 2, layout: 3, style: 4 } as const;
export type Change = (typeof Change)[keyof typeof Change];

/** Marks the element stale. An `urgent` change could uncover it, so it is looked at before the next paint. */
export type Invalidate = (change: Change, urgent?: boolean) => void;

export type Realm = Window & typeof globalThis;

/** The window that an element is in now, with its own classes. */
export function realmOf(node: Node): Realm {
  return (node.ownerDocument ?? (node as Document)).defaultView as Realm;
}
