// React leaves arrays, objects and listeners out of the HTML that a server renders, and does not set them when it
// hydrates. It does leave its props on the node, under a key that ends in its root's random suffix.
import type { Reporter } from '../element/reporter.js';
import { Lazy } from '../loading/lazy.js';
import { shownParent } from '../snapshot/content.js';

const hydration = /* @__PURE__ */ new Lazy(
  'server-rendered React',
  'followHydration',
  () => import('./react-hydration.js'),
);

/** Nothing tells when React starts, so it is looked for after these waits, counted from the newest element. */
const WAITS_IN_MILLISECONDS = [0, 200, 1000, 5000];

const ROOT_KEY = '__reactContainer$';

/** The elements that came as HTML, and may yet be hydrated. */
const waiting = /* @__PURE__ */ new Map<HTMLElement, Reporter>();
let timer: ReturnType<typeof setTimeout> | undefined;
let looksTaken = 0;

/** The suffix of the React root that a node is in. `known` keeps what has been found out for the nodes around it. */
function rootSuffixOf(node: Element | Document, known: Map<Node, string | undefined>): string | undefined {
  if (known.has(node)) return known.get(node);
  const own = Object.keys(node).find((key) => key.startsWith(ROOT_KEY));
  const parent = node.ownerDocument && (shownParent(node) ?? node.ownerDocument);
  const suffix = own?.slice(ROOT_KEY.length) ?? (parent ? rootSuffixOf(parent, known) : undefined);
  known.set(node, suffix);
  return suffix;
}

function look(): void {
  const known = new Map<Node, string | undefined>();
  for (const [host, reporter] of waiting) {
    const suffix = rootSuffixOf(host, known);
    if (suffix !== undefined || !host.isConnected) waiting.delete(host);
    if (suffix === undefined) continue;
    hydration.load().then(
      ({ followHydration }) => followHydration(host, suffix, reporter),
      (error: unknown) => reporter.error(error),
    );
  }
  const wait = WAITS_IN_MILLISECONDS[++looksTaken];
  if (wait === undefined) waiting.clear();
  timer = waiting.size ? setTimeout(look, wait) : undefined;
}

/** For an element that came as HTML. All such elements share one timer. */
export function awaitReact(host: HTMLElement, reporter: Reporter): void {
  waiting.set(host, reporter);
  if (timer !== undefined && !looksTaken) return;
  clearTimeout(timer);
  looksTaken = 0;
  timer = setTimeout(look, WAITS_IN_MILLISECONDS[0]);
}
