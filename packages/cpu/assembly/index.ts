// A row is one v128 of premultiplied f32 RGBA for each pixel, from 0 to 255; or of a field's four
// channels. Kernels may read and write up to 128 bytes past the end of a row; the allocator leaves that room.
export { boxLine, loadTiledRow, storeTransposed, tiledRowToBytes } from './box';
export { decodeRow, expandChannels, isOpaque } from './decode';
export { deepBoxLine, loadDeepTiledRow, storeDeepTransposed } from './deep-box';
export { encodeRow, packChannels } from './encode';
export { decodeFloats, encodeFloats, widenExtremes } from './floats';
export { gatherRow } from './gather';
export { clampRow, compositeRow, mixRows, scaleRow } from './mix';
export { interleaveRows, sumPairs } from './pairs';
export { mixPairsToBytes, mixShortsToBytes, rowsToPairs, rowToShorts } from './shorts';
export { decodeSixteen, encodeSixteen } from './sixteen-bits';
export { runAll, sumBytes, sumRows, sumRowsToBytes } from './sums';

export function heapBase(): usize {
  return __heap_base;
}
