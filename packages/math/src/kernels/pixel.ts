/** The variance of a box one pixel wide, which the pixel-integrated kernel adds to sigma². */
export const PIXEL_VARIANCE = 1 / 12;
