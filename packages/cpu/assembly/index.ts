// A row holds one v128 of f32 for each pixel: premultiplied RGBA from 0 to 255, or a float image's four channels.
// Kernels may read and write up to 128 bytes past the end of a row; the allocator leaves that room.
export { boxLine, loadTiledRow, storeTransposed, tiledRowToBytes } from './box';
export { bytesToRow, expandChannels, isOpaque } from './from-bytes';
export { boxLineF64, loadTiledRowF32, storeTransposedF32 } from './box-f64';
export { rowToBytes, packChannels } from './to-bytes';
export { bytesToWords, extendWords, filterWordsToBytes, sumWordRows } from './direct';
export { bytesToField, endOfRun, mixFields, scaleByBackground, stretchField } from './fields';
export { floatsToRow, rowToFloats, widenExtremes } from './floats';
export { discRow, prefixSumRow } from './effects/disc';
export { brightenRow } from './effects/highlights';
export { selectImage } from './effects/image';
export { radialRow } from './effects/radial';
export { slantRow } from './effects/slant';
export { gatherRow } from './gather';
export { chooseLevels, chooseReaches } from './gather-levels';
export { gatherAlongX, gatherAlongY } from './gather-lines';
export { clampRow, divideByWeights, mixRows, scaleRow } from './mix';
export { interleaveRows, sumPairs } from './pairs';
export { mixPairsToBytes, mixFixedToBytes, rowsToPairs, rowToFixed } from './fixed-point';
export { uint16ToRow, rowToUint16 } from './uint16';
export { filterRow, sumBytes, sumRows, sumRowsToBytes } from './sums';

export function heapBase(): usize {
  return __heap_base;
}
