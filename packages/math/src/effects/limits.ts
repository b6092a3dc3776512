// The shaders of effects have room for this many items, so that one shader serves every size.

export const MAX_SLANT_TAPS = 96;
export const MAX_DISC_RUNS = 64;
