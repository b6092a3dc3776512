import type { Reporter } from '../element/reporter.js';

type Props = Record<string, unknown>;

/** The properties that take an array or an object, and the same as text. */
const TEXT_FORMS = {
  sigma: 'sigma="12 0"',
  radius: 'radius="12 0"',
  center: 'center="120px 80px"',
  blockSize: 'block-size="12 4"',
  ramp: 'ramp="linear-gradient(1, 0)"',
  regions: 'regions="xywh(10px 10px 90px 40px)"',
  sigmaMap: 'sigma-map="map.png"',
  mask: 'mask="mask.png"',
  backdrop: 'backdrop="its-id"',
};

function adopt(host: HTMLElement, props: Props, reporter: Reporter): void {
  // A listener that React has added already is not added again.
  for (const type of ['blur-render', 'blur-error']) {
    const listener = props[`on${type}`];
    if (typeof listener === 'function') host.addEventListener(type, listener as EventListener);
  }
  for (const [name, text] of Object.entries(TEXT_FORMS)) {
    const value = props[name];
    if (typeof value !== 'object' || !value || Reflect.get(host, name) === value) continue;
    Reflect.set(host, name, value);
    reporter.warn(
      `React cannot write this ${name} as HTML, so it was missing until now. Give it as text, such as ${text}.`,
    );
  }
}

/** Takes over the props that React drops, as soon as it has hydrated the element. */
export function followHydration(host: HTMLElement, rootSuffix: string, reporter: Reporter): void {
  const key = `__reactProps$${rootSuffix}`;
  if (key in host) return adopt(host, Reflect.get(host, key) as Props, reporter);
  Object.defineProperty(host, key, {
    configurable: true,
    set(props: Props) {
      Object.defineProperty(host, key, { value: props, writable: true, enumerable: true });
      // Not in the middle of React's rendering.
      queueMicrotask(() => adopt(host, props, reporter));
    },
  });
}
