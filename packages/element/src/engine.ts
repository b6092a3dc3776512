/** For faults that no feature test can show. */
export function isWebKit(): boolean {
  return navigator.vendor.startsWith('Apple');
}
