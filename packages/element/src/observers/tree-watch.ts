// No event says that an element's style has changed, so this listens for what makes a selector or a query match.
import { Change, realmOf } from './change.js';
import { Listeners } from './listeners.js';
import { styleOf } from '../snapshot/computed.js';

export interface TreeListener {
  /** The host, or the shadow host that it is inside. */
  anchor: Element;
  /** A change that `canWait`, such as a hover, need not be looked at until the host is on screen. */
  changed(change: Change, canWait?: boolean): void;
  /** Elements have come or gone somewhere. */
  rearranged(): void;
  /** The page is about to be printed or shown again, and no frame will come before that. */
  printing(): void;
}

/** An inline style reaches the layout of a descendant only through these. */
const INHERITED_STYLE = /--(?!gpu-blur-sigma)|font|display|direction|writing|visibility/;

/** On the host itself, these decide how it is covered. */
const HOST_STYLE = /filter|overflow|opacity|mask|clip|blend|radius/;

/** A class around more hosts than this is most likely not meant for them, so those off screen do not look. */
const MANY_HOSTS = 32;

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

/** An element and those around it, in its own tree. */
function lineageOf(element: Element | null): Element[] {
  return element ? [element, ...lineageOf(element.parentElement)] : [];
}

/** Watches one document or shadow root for all the hosts in it. */
export class TreeWatch {
  static readonly #ofRoot = new WeakMap<Node, TreeWatch>();
  readonly #listeners = new Set<TreeListener>();
  /** For each anchor and each element around one, the listeners in it. */
  readonly #inside = new Map<Node | null | undefined, Set<TreeListener>>();
  /** For each anchor, its own listeners. */
  readonly #anchored = new Map<Node, Set<TreeListener>>();
  readonly #events = new Listeners();
  readonly #ratioEvents = new Listeners();
  readonly #mutations = new MutationObserver((records) => this.#mutated(records));
  readonly #containers: ResizeObserver;
  readonly #sizes = new WeakMap<Element, string>();

  private constructor(root: Node) {
    const window = realmOf(root);
    const restyleAll = (): void => this.#listeners.forEach((listener) => listener.changed(Change.style));
    const onCapture = (types: string[], heard: (target: Node) => unknown): void =>
      this.#events.add(root, types, ({ target }) => heard(target as Node), true);
    this.#mutations.observe(root, {
      subtree: true,
      childList: true,
      attributeOldValue: true,
      characterData: true,
    });
    this.#containers = new window.ResizeObserver((entries) =>
      entries.forEach((entry) => this.#resized(entry)),
    );
    this.#events.add(window, ['resize', 'hashchange', 'DOMContentLoaded'], restyleAll);
    this.#events.add(window.matchMedia('(prefers-color-scheme: dark)'), ['change'], restyleAll);
    this.#events.add(window.matchMedia('print'), ['change'], () =>
      this.#listeners.forEach((listener) => listener.printing()),
    );
    onCapture(['load'], (target) => isStylesheet(target) && restyleAll());
    onCapture(['pointerenter', 'pointerleave'], (target) => this.#tell(target, Change.style, true));
    onCapture(MOTION_EVENTS, (target) => this.#tell(target, Change.layout, true));
    onCapture(STATE_EVENTS, (target) => this.#tell(target.parentNode?.parentNode, Change.style, true));
    // On the document, since a shadow root is not told when the full screen passes to an element outside it.
    this.#events.add(window.document, ['fullscreenchange'], restyleAll, true);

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
    const lineage = [...lineageOf(listener.anchor), root];
    watch.#add(listener, lineage);
    return () => {
      watch.#remove(listener, lineage);
      if (watch.#listeners.size) return;
      for (const events of [watch.#events, watch.#ratioEvents]) events.removeAll();
      for (const observer of [watch.#mutations, watch.#containers]) observer.disconnect();
      this.#ofRoot.delete(root);
    };
  }

  #add(listener: TreeListener, lineage: Node[]): void {
    const { anchor } = listener;
    this.#listeners.add(listener);
    this.#anchored.set(anchor, (this.#anchored.get(anchor) ?? new Set<TreeListener>()).add(listener));
    for (const node of lineage) {
      const isNewAncestor = !this.#inside.has(node) && node !== anchor && node.nodeType === node.ELEMENT_NODE;
      if (isNewAncestor) this.#containers.observe(node as Element);
      this.#inside.set(node, (this.#inside.get(node) ?? new Set<TreeListener>()).add(listener));
    }
  }

  #remove(listener: TreeListener, lineage: Node[]): void {
    const { anchor } = listener;
    this.#listeners.delete(listener);
    this.#anchored.get(anchor)?.delete(listener);
    if (!this.#anchored.get(anchor)?.size) this.#anchored.delete(anchor);
    for (const node of lineage) {
      this.#inside.get(node)?.delete(listener);
      if (this.#inside.get(node)?.size) continue;
      this.#inside.delete(node);
      if (node.nodeType === node.ELEMENT_NODE) this.#containers.unobserve(node as Element);
    }
  }

  #resized({ target, contentRect }: ResizeObserverEntry): void {
    const { containerType } = styleOf(target);
    if (!containerType?.includes('size')) return;
    const size = `${contentRect.width} ${containerType === 'size' && contentRect.height}`;
    if (size !== this.#sizes.get(target)) this.#tell(target, Change.style);
    this.#sizes.set(target, size);
  }

  /** Tells the hosts in a node, and of a change of style also those around it. */
  #tell(node: Node | null | undefined, change: Change, canWait?: boolean): void {
    this.#inside.get(node)?.forEach((listener) => listener.changed(change, canWait));
    if (change !== Change.style) return;
    for (const ancestor of lineageOf(node?.parentElement ?? null))
      this.#anchored.get(ancestor)?.forEach((listener) => listener.changed(change, canWait));
  }

  #attributeChanged({ target, attributeName, oldValue }: MutationRecord): void {
    const element = target as Element;
    const hosts = this.#inside.get(element)?.size;
    if (attributeName === 'style' && hosts) {
      // What has been taken out matters as much as what has been put in.
      const text = `${oldValue};${element.getAttribute('style')}`;
      const restyles = INHERITED_STYLE.test(text) || (this.#anchored.has(element) && HOST_STYLE.test(text));
      this.#tell(element, restyles ? Change.style : Change.layout, true);
    } else if (attributeName !== 'style' && attributeName !== 'sigma') {
      if (hosts) this.#tell(element, Change.style, hosts > MANY_HOSTS);
      if (this.#inside.has(element.nextElementSibling))
        this.#tell(element.nextElementSibling, Change.style, true);
    }
  }

  #mutated(records: MutationRecord[]): void {
    if (records.some(changesSheets))
      return this.#listeners.forEach((listener) => listener.changed(Change.style));
    for (const record of records) if (record.type === 'attributes') this.#attributeChanged(record);
    if (records.some(({ type, attributeName }) => type === 'childList' || attributeName === 'id'))
      for (const listener of this.#listeners) listener.rearranged();
  }
}
