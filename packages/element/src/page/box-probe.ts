// Some computed values can be read only while an element is laid out otherwise than it is. So the box around it, in
// our shadow tree, is changed for a moment. Nothing is painted meanwhile.
import type { Declarations } from '../element/types.js';
import { BOX_PROPERTIES } from '../presentation/host-box.js';
import { pick, readTyped, styleOf } from '../snapshot/computed.js';

/** Being hidden restarts an element's CSS animations, even those that were over. */
function restoreAnimations(element: Element, playing: CSSAnimation[]): void {
  for (const animation of element.getAnimations() as CSSAnimation[]) {
    const before = playing.find((each) => each.animationName === animation.animationName);
    if (animation.animationName && animation.playState === 'running')
      animation.currentTime = before?.currentTime ?? animation.effect?.getComputedTiming().endTime ?? 0;
  }
}

/** Whether `probeBox` would cut a transition short. */
export function wouldDisturb(element: Element): boolean {
  return (
    !element.computedStyleMap &&
    element.getAnimations().some((animation) => 'transitionProperty' in animation)
  );
}

/** Firefox has no Typed OM, and keeps percentages only for an element without a box. */
function* readWithoutBox(element: Element, wrapper: HTMLElement): Generator<void, Declarations> {
  const playing = element.getAnimations().filter(({ playState }) => playState === 'running');
  yield;
  wrapper.style.display = 'none';
  yield;
  const values = pick(styleOf(element), BOX_PROPERTIES);
  yield;
  wrapper.style.display = '';
  yield;
  restoreAnimations(element, playing as CSSAnimation[]);
  return values;
}

/** Firefox and WebKit tell a minimum size of `auto` from one of 0 only on a flex item. */
function* readMinimums(element: Element, wrapper: HTMLElement): Generator<void, Declarations> {
  yield;
  wrapper.style.display = 'flex';
  yield;
  const minimums = pick(styleOf(element), ['min-width', 'min-height']);
  yield;
  wrapper.style.display = '';
  yield;
  return minimums;
}

/** The computed values that size and place an element, with their percentages and `auto` intact. It begins and ends with a reading step. */
export function* probeBox(
  element: Element,
  wrapper: HTMLElement,
  isItem: boolean,
): Generator<void, Declarations> {
  const box =
    'computedStyleMap' in (element as object)
      ? readTyped(element, BOX_PROPERTIES)
      : yield* readWithoutBox(element, wrapper);
  const isInDoubt = isItem && [box['min-width'], box['min-height']].includes('0px');
  return isInDoubt ? { ...box, ...(yield* readMinimums(element, wrapper)) } : box;
}
