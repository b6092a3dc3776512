// No event says that an element's style has changed, so this listens for what makes a selector or a query match.
import { Change, realmOf } from './change.js';
import { Listeners } from './listeners.js';

export interface TreeListener {
  /** The host, or the shadow host that it is inside. */
  anchor: Element;
  /** A `passing` change, such as a hover, can wait until the host is on screen. */
  changed(change: Change, passing?: boolean): void;
  /** Elements have come or gone somewhere. */
  rearranged(): void;
}

/** An inline style reaches the layout of a descendant only through these. */
const INHERITED_STYLE = /--(?!gpu-blur-sigma)|font|display|direction|writing|visibility/;

const SCREEN_QUERIES = ['print', '(prefers-color-scheme: dark)'];
const STATE_EVENTS = ['focusin', 'focusout', 'change', 'pointerdown', 'pointerup'];
const MOTION_EVENTS = ['transitionrun', 'transitionend', 'animationstart', 'animationend'];

function isStylesheet(node: Node | null): boolean {
  return (
    node?.nodeName === 'STYLE' ||
    (node?.nodeName === 'LINK' && (node as HTMLLinkElement).relList.contains('stylesheet'))
  );
}

function changesSheets({ target, addedNodes, removedNodes }: MutationRecord): boolean {
  const holdsSheet = (node: Node): boolean =>
    isStylesheet(node) || !!(node as Element).querySelector?.('style, link');
  return (
    isStylesheet(target) ||
    isStylesheet(target.parentNode) ||
    [...addedNodes, ...removedNodes].some(holdsSheet)
  );
}

/** Watches one document or shadow root for all the hosts in it. */
export class TreeWatch {
  static readonly #ofRoot = new WeakMap<Node, TreeWatch>();
  readonly #listeners = new Set<TreeListener>();
  readonly #events = new Listeners();
  readonly #ratioEvents = new Listeners();
  readonly #mutations = new MutationObserver((records) => this.#mutated(records));
  readonly #containers: ResizeObserver;
  /** How many anchors lie in each observed element. */
  readonly #ancestors = new Map<Element, number>();
  readonly #sizes = new WeakMap<Element, string>();

  private constructor(root: Node) {
    const window = realmOf(root);
    const restyleAll = (): void => this.#listeners.forEach((listener) => listener.changed(Change.style));
    this.#mutations.observe(root, { subtree: true, childList: true, attributes: true, characterData: true });
    this.#containers = new window.ResizeObserver((entries) =>
      entries.forEach((entry) => this.#resized(entry)),
    );
    this.#events.add(window, ['resize', 'hashchange', 'DOMContentLoaded'], restyleAll);
    for (const query of SCREEN_QUERIES) this.#events.add(window.matchMedia(query), ['change'], restyleAll);
    this.#events.add(root, ['load'], ({ target }) => isStylesheet(target as Node) && restyleAll(), true);
    this.#events.add(
      root,
      ['pointerenter', 'pointerleave'],
      ({ target }) => this.#tellInside(target as Node, Change.style, true),
      true,
    );
    this.#events.add(
      root,
      MOTION_EVENTS,
      ({ target }) => this.#tellInside(target as Node, Change.layout, true),
      true,
    );
    this.#events.add(
      root,
      STATE_EVENTS,
      ({ target }) => this.#tellInside((target as Node).parentNode?.parentNode, Change.style, true),
      true,
    );

    // The pixel ratio can change without a resize, when the window moves to another screen.
    const watchRatio = (): void => {
      this.#ratioEvents.removeAll();
      this.#ratioEvents.add(
        window.matchMedia(`(resolution: ${window.devicePixelRatio}dppx)`),
        ['change'],
        watchRatio,
      );
      restyleAll();
    };
    watchRatio();
  }

  /** Returns what ends the listening. */
  static listen(listener: TreeListener): () => void {
    const root = listener.anchor.getRootNode();
    const watch = this.#ofRoot.get(root) ?? new TreeWatch(root);
    this.#ofRoot.set(root, watch);
    const ancestors: Element[] = [];
    for (let parent = listener.anchor.parentElement; parent; parent = parent.parentElement)
      ancestors.push(parent);
    watch.#listeners.add(listener);
    watch.#count(ancestors, 1);
    return () => {
      watch.#listeners.delete(listener);
      watch.#count(ancestors, -1);
      if (watch.#listeners.size) return;
      for (const events of [watch.#events, watch.#ratioEvents]) events.removeAll();
      for (const observer of [watch.#mutations, watch.#containers]) observer.disconnect();
      this.#ofRoot.delete(root);
    };
  }

  #count(ancestors: Element[], difference: number): void {
    for (const ancestor of ancestors) {
      const before = this.#ancestors.get(ancestor) ?? 0;
      if (!before) this.#containers.observe(ancestor);
      this.#ancestors.set(ancestor, before + difference);
      if (before + difference === 0 && this.#ancestors.delete(ancestor)) this.#containers.unobserve(ancestor);
    }
  }

  #resized({ target, contentRect }: ResizeObserverEntry): void {
    const { containerType } = getComputedStyle(target);
    if (!containerType?.includes('size')) return;
    const size = `${contentRect.width} ${containerType === 'size' && contentRect.height}`;
    if (size !== this.#sizes.get(target)) this.#tellInside(target, Change.style);
    this.#sizes.set(target, size);
  }

  /** Tells the hosts in or around a node. */
  #tellInside(node: Node | null | undefined, change: Change, passing?: boolean): void {
    if (!node) return;
    for (const listener of this.#listeners) {
      if (node.contains(listener.anchor) || (change === Change.style && listener.anchor.contains(node)))
        listener.changed(change, passing);
    }
  }

  #mutated(records: MutationRecord[]): void {
    if (records.some(changesSheets))
      return this.#listeners.forEach((listener) => listener.changed(Change.style));
    const anchors = new Set<Node | null>([...this.#listeners].map(({ anchor }) => anchor));
    const holdsHosts = (node: Node | null): boolean =>
      anchors.has(node) || this.#ancestors.has(node as Element);
    for (const { target, attributeName } of records) {
      const element = target as Element;
      if (attributeName === 'style' && holdsHosts(target)) {
        const isInherited = INHERITED_STYLE.test(element.getAttribute('style') ?? '');
        this.#tellInside(target, isInherited ? Change.style : Change.layout, true);
      } else if (attributeName && attributeName !== 'style' && attributeName !== 'sigma') {
        if (holdsHosts(target)) this.#tellInside(target, Change.style);
        if (holdsHosts(element.nextElementSibling))
          this.#tellInside(element.nextElementSibling, Change.style, true);
      }
    }
    if (records.some(({ type, attributeName }) => type === 'childList' || attributeName === 'id'))
      for (const listener of this.#listeners) listener.rearranged();
  }
}
