/** The variance of a pixel's own width, which the pixel-integrated kernel has on top of sigma². */
export const PIXEL_VARIANCE = 1 / 12;
