import { hasPolicy } from './policy.js';

/** The files of images that have loaded from a `blob:`. */
export const openedBlobs = /* @__PURE__ */ new WeakMap<
  HTMLImageElement,
  { address: string; response: Promise<Response | undefined> }
>();

/** Pages often revoke a `blob:` as soon as its image has loaded. A file that is open by then stays readable. */
export function openBlob(image: HTMLImageElement): void {
  const address = image.currentSrc;
  if (address.startsWith('blob:') && address !== openedBlobs.get(image)?.address && !hasPolicy())
    openedBlobs.set(image, { address, response: fetch(address).catch(() => undefined) });
}
