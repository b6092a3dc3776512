import type { Declarations } from '../element/types.js';

export function pick(style: CSSStyleDeclaration, names: readonly string[]): Declarations {
  return Object.fromEntries(names.map((name) => [name, style.getPropertyValue(name)]));
}

/** Firefox has no Typed OM, and keeps percentages only for an element without a box. */
function readWithoutBox(element: Element, names: readonly string[], wrapper: HTMLElement): Declarations {
  const playing = element.getAnimations().filter(({ playState }) => playState === 'running');
  wrapper.style.display = 'none';
  const values = pick(getComputedStyle(element), names);
  wrapper.style.display = '';
  // Being hidden has restarted its CSS animations, even those that were over.
  for (const animation of element.getAnimations() as CSSAnimation[]) {
    const before = (playing as CSSAnimation[]).find((each) => each.animationName === animation.animationName);
    if (animation.animationName && animation.playState === 'running')
      animation.currentTime = before?.currentTime ?? animation.effect?.getComputedTiming().endTime ?? 0;
  }
  return values;
}

/** Whether `readComputed` would cut a transition short. */
export function wouldDisturb(element: Element): boolean {
  return (
    !element.computedStyleMap &&
    element.getAnimations().some((animation) => 'transitionProperty' in animation)
  );
}

/** Computed values with their percentages and `auto` intact. `wrapper` is an ancestor in our shadow tree. */
export function readComputed(element: Element, names: readonly string[], wrapper: HTMLElement): Declarations {
  if (!element.computedStyleMap) return readWithoutBox(element, names, wrapper);
  const values = element.computedStyleMap();
  const supported = names.filter((name) => name in (element as HTMLElement).style);
  return Object.fromEntries(supported.map((name) => [name, values.getAll(name).join(', ')]));
}

/** Firefox and WebKit tell a minimum size of `auto` from one of 0 only on a flex item. */
export function readMinimums(element: Element, wrapper: HTMLElement): Declarations {
  wrapper.style.display = 'flex';
  const minimums = pick(getComputedStyle(element), ['min-width', 'min-height']);
  wrapper.style.display = '';
  return minimums;
}
