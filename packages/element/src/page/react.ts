// React leaves arrays, objects and listeners out of the HTML that a server renders, and does not set them when it
// hydrates. It does leave its props on the node, under a key that ends in its root's random suffix.
import { Lazy } from '../loading/lazy.js';
import type { Reporter } from '../element/reporter.js';
import { ancestorsOf } from '../snapshot/content.js';

const hydration = /* @__PURE__ */ new Lazy('server-rendered React', () => import('./react-hydration.js'));

/** Nothing tells when React starts, so it is looked for after these waits. */
const WAITS_IN_MILLISECONDS = [0, 200, 1000, 5000];

const ROOT_KEY = '__reactContainer$';

/** For an element that came as HTML. */
export async function awaitReact(host: HTMLElement, reporter: Reporter): Promise<void> {
  for (const wait of WAITS_IN_MILLISECONDS) {
    await new Promise((wake) => setTimeout(wake, wait));
    const key = [...ancestorsOf(host), host.ownerDocument]
      .flatMap(Object.keys)
      .find((each) => each.startsWith(ROOT_KEY));
    if (key) return (await hydration.load()).followHydration(host, key.slice(ROOT_KEY.length), reporter);
  }
}
