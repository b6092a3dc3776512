/** A value's class name. `instanceof` fails on objects from another iframe, and workers lack many classes. */
export function typeOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}
