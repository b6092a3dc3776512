import type { Format } from '@gpu-blur/gpu';
import type { LenientOptions, Size } from '@gpu-blur/math';
import {
  checkKeyword,
  checkOptions,
  checkSize,
  fromNumericText,
  isGiven,
  refuseEffectOnField,
  resultSize,
  warnIfRegionsBlurNothing,
  type CheckedOptions,
} from '@gpu-blur/math/internal';
import { checkOutput, checkReadable, holdsNumbers } from './foreign-textures.js';
import type { PooledInput, RenderOptions, TextureInput } from './types.js';

/** The checked arguments of one blur. */
export interface Request {
  input: PooledInput & Size;
  output: GPUTexture;
  sigmaMap?: GPUTexture;
  mask?: GPUTexture;
  options: CheckedOptions;
  /** The format between passes for values that may lie outside 0..1. Undefined for an ordinary image. */
  numberFormat?: Format;
}

function numberFormatFor(precision: unknown, input: GPUTexture, output: GPUTexture): Format | undefined {
  const bits = isGiven(precision)
    ? checkKeyword('precision', fromNumericText(precision), [16, 32] as const)
    : undefined;
  if (bits === 32) return 'float';
  if (!holdsNumbers(input)) return undefined;
  return !bits && output.format.endsWith('32float') ? 'float' : 'half';
}

/** Of all entry points, only this one has `version` among its options, so the shared check would warn of it. */
function withoutVersion(options?: LenientOptions<RenderOptions>): LenientOptions<RenderOptions> | undefined {
  if (!options || typeof options !== 'object' || !('version' in options)) return options;
  const others = { ...options };
  delete others.version;
  return others;
}

export function checkRequest(
  given: GPUTexture | TextureInput,
  output: GPUTexture,
  options?: LenientOptions<RenderOptions>,
): Request {
  const checked = checkOptions(withoutVersion(options));
  const facts: PooledInput = (given as TextureInput)?.texture
    ? (given as TextureInput)
    : { texture: given as GPUTexture };
  const [sigmaMap, mask] = [options?.sigmaMap ?? undefined, options?.mask ?? undefined];
  checkReadable(facts.texture, 'input');
  if (sigmaMap !== undefined) checkReadable(sigmaMap, 'sigmaMap');
  if (mask !== undefined) checkReadable(mask, 'mask');
  const { width, height } = facts.texture;
  const input = { ...facts, width, height, version: options?.version ?? facts.version ?? undefined };
  checkSize(input, 'input');
  checkOutput(output, resultSize(checked, input.used ?? input), !!input.used);
  // An engine that passes only part of an object checks the regions against the whole object itself.
  if (!input.mapBox) warnIfRegionsBlurNothing(checked, input);
  const numberFormat = numberFormatFor(options?.precision, input.texture, output);
  if (fromNumericText(options?.precision) === 32) refuseEffectOnField(checked, 'precision 32');
  return { input, output, sigmaMap, mask, options: checked, numberFormat };
}
