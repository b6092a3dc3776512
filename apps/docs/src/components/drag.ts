export interface DragHandlers {
  move(event: PointerEvent): void;
  /** Called when the user presses Escape, or when the browser takes the pointer over to scroll. */
  cancel?(): void;
}

/** Follows the pointer of a `pointerdown` event until it is released, wherever on the page it goes. */
export function startDrag(down: PointerEvent, { move, cancel }: DragHandlers): void {
  if (down.button !== 0 || !down.isPrimary) return;
  // Otherwise the browser selects text, and the next drag would drag that selection.
  down.preventDefault();
  const drag = new AbortController();
  const listen = (type: 'pointermove' | 'pointerup' | 'pointercancel', handle: DragHandlers['move']): void =>
    addEventListener(type, (event) => event.pointerId === down.pointerId && handle(event), {
      signal: drag.signal,
    });
  const giveUp = (): void => {
    drag.abort();
    cancel?.();
  };
  listen('pointermove', move);
  listen('pointerup', () => drag.abort());
  listen('pointercancel', giveUp);
  addEventListener('keydown', ({ key }) => key === 'Escape' && giveUp(), { signal: drag.signal });
}

/** Where the pointer is, in percent of an element's box. */
export function percentIn(element: Element, { clientX, clientY }: PointerEvent): [x: number, y: number] {
  const { x, y, width, height } = element.getBoundingClientRect();
  return [(100 * (clientX - x)) / width, (100 * (clientY - y)) / height];
}
