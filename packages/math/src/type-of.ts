/** A value's class by its tag. `instanceof` fails on objects of another frame, and workers lack many classes. */
export function typeOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}
