/** Event listeners that are all removed together. */
export class Listeners {
  #removers: (() => void)[] = [];

  add(
    target: EventTarget,
    types: readonly string[],
    listener: (event: Event) => void,
    capture = false,
  ): void {
    for (const type of types) {
      target.addEventListener(type, listener, { capture, passive: type === 'scroll' });
      this.#removers.push(() => target.removeEventListener(type, listener, { capture }));
    }
  }

  removeAll(): void {
    for (const remove of this.#removers.splice(0)) remove();
  }
}
