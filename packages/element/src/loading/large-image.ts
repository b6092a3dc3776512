/** From this many pixels, an image is slow enough to decode that it is worth doing off the main thread. */
export const LARGE_PIXELS = 2 ** 20;
