// The arguments of each kernel. A device has one shader for each name. Constants are compiled in, so each new value
// makes a new variant; `false`, 0 and `undefined` all mean off. Inputs and uniforms may change with each draw.
import type { Pair, Tap } from '@gpu-blur/math/internal';
import type { Input } from './surface.js';

/** An affine map from one coordinate space to another. */
export type Mapping = readonly [scaleX: number, scaleY: number, offsetX: number, offsetY: number];

/** Scalars, or the components of a list of vectors in turn. */
type Numbers = readonly number[];

export interface Arguments {
  constants?: Record<string, number | boolean | readonly Tap[] | undefined>;
  inputs?: Record<string, Input | undefined>;
  uniforms?: Record<string, number | boolean | Numbers | undefined>;
}

type Source = { SOURCE: Input };

/** For kernels that read how much of a pixel is background. Empty without a mask. */
export type MaskArguments = {
  constants?: { MASK_EXPONENT: number };
  inputs?: { MASK: Input };
  uniforms?: { toMask: Mapping; ownWeight: number; backgroundWeight: number };
};

/** For kernels that read the strength, which is the factor on sigma at a point. Empty if sigma is uniform. */
export type StrengthArguments = {
  constants?: { SEGMENTS: number; RADIAL: boolean };
  inputs?: { SIGMA_MAP: Input };
  uniforms?:
    { toMap: Mapping } | { rampStart: Pair; rampGrowth: Pair; firstStrength: number; segments: Numbers };
};

export type ConversionConstants = { TO_LINEAR: boolean; STRAIGHT_SOURCE: boolean; UNBOUNDED: boolean };

/** For kernels that work along the rows or the columns of an integer surface. */
type LineUniforms = { along: Pair; length: number };

type BoxArguments = {
  constants: { MIRROR: boolean; REPEAT: boolean; CLAMP: boolean };
  inputs: Source;
  uniforms: LineUniforms & { shift: number; radius: number };
};

interface Kernels {
  fill: { uniforms: { color: Numbers } };
  /** Taps that do not depend on sigma are compiled in, so that the compiler can share their arithmetic. */
  fixedTaps: { constants: { TAPS: readonly Tap[] }; inputs: Source };
  taps: {
    constants: { MOST_TAPS: number; ANY_COUNT: boolean };
    inputs: Source;
    uniforms: { taps: Numbers; count: number; clamps: boolean };
  };
  convert: {
    constants: ConversionConstants & { TAPS: readonly Tap[]; WEIGHTS_ONLY: boolean };
    inputs: Source;
    uniforms: { firstPixel: Pair; lastPixel: Pair; fade: Pair };
    mask: MaskArguments;
  };
  gauss: {
    constants: { PAIRS: number; LOOPS: boolean; FOLDS: boolean };
    inputs: Source;
    uniforms: {
      along: Pair;
      falloff: number;
      reach: number;
      imageStart: number;
      imageLength: number;
      mirrors: number;
    };
  };
  spline: { inputs: Source; uniforms: { along: Pair } };
  graded: {
    constants: { NARROW: boolean; CUT_SHORT: boolean; PAIRS: number | undefined };
    inputs: Source;
    uniforms: {
      along: Pair;
      firstLine: Pair;
      lineShare: Pair;
      sigmas: Pair;
      saturation: number;
      inputVariance: number;
      inputStep: number;
      pairs: number;
    };
  };
  gather: {
    constants: { LEVEL_PAIRS: number | undefined; ONLY_LEVELS: boolean | undefined };
    inputs: Source & { ATLAS: Input | undefined };
    uniforms: {
      toImage: Mapping;
      toLevel: Numbers;
      levelVariance: Numbers;
      sigma: Pair;
      saturation: Pair;
      overFirstSigma: number;
      lastLevel: number;
      reach: number;
      softReach: number;
    };
    mask: MaskArguments;
    strength: StrengthArguments;
  };
  gatherLine: {
    inputs: Source;
    uniforms: { along: Pair; sigma: number; saturation: number; reach: number };
    strength: StrengthArguments;
  };
  mipBlend: {
    inputs: Source & { COARSER: Input };
    uniforms: {
      toImage: Mapping;
      sigma: number;
      texelArea: number;
      widening: number;
      swing: number;
      sharpVariance: number;
    };
    strength: StrengthArguments;
  };
  composite: {
    constants: ConversionConstants & { RESIZED: boolean };
    inputs: { SHARP: Input; SOURCE?: Input; WEIGHTS?: Input; COVERAGE?: Input };
    mask: MaskArguments;
  };
  region: {
    constants: { MAX_POINTS: number | undefined };
    uniforms: {
      feather: number;
      box: Numbers;
      isEllipse: boolean;
      cornerRadii: Numbers;
      points?: Numbers;
      pointCount?: number;
      isEvenOdd?: boolean;
      onEdge?: number;
    };
  };
  regionOutline: {
    constants: { MAX_SEGMENTS: number };
    uniforms: { feather: number; segments: Numbers; segmentCount: number };
  };
  fixedPoint: {
    constants: { INTEGER_SOURCE?: boolean; FLOAT_BITS?: boolean };
    inputs: Source;
    uniforms: { scale: number; white: number };
  };
  mean: {
    constants: { REPEAT: boolean; FLOAT_BITS: boolean };
    inputs: Source;
    uniforms: { side: Pair; last: Pair };
  };
  sumLevel: {
    constants: { FLOAT_BITS: boolean };
    inputs: Source;
    uniforms: LineUniforms & { start: number };
  };
  prefixSum: { constants: { PLAIN_BINARY: boolean }; inputs: Source; uniforms: LineUniforms };
  box: BoxArguments;
  floatBox: BoxArguments;
  predictMask: {
    constants: { STRAIGHT_SOURCE: boolean; WITH_COLOUR: boolean };
    inputs: Source & { MASK?: Input; FITS?: Input };
    uniforms: { toGuess: Mapping; unsure: number };
  };
  fitMask: { constants: { RADIUS: number }; inputs: Source; uniforms: { colourNoise: number } };
  overlay: {
    constants: { STRAIGHT_SOURCE: boolean };
    inputs: { SHARP: Input; BACKGROUND: Input; SUBJECT: Input };
    uniforms: { toSubject: Mapping };
  };
  // The next five belong to effects.
  slant: {
    constants: { TAP_CAPACITY: number };
    inputs: Source;
    uniforms: {
      along: Pair;
      slope: number;
      cycle: Pair;
      isCubic: boolean;
      softness: number;
      taps: Numbers;
      count: number;
    };
  };
  disc: {
    constants: { RUN_CAPACITY: number };
    inputs: Source;
    uniforms: { runs: Numbers; count: number; unit: number };
  };
  highlights: { inputs: Source; uniforms: { gain: number; threshold: number } };
  radial: {
    inputs: Source;
    uniforms: {
      direction: Pair;
      center: Pair;
      aspect: number;
      deviation: number;
      reach: number;
      spacing: number;
      steps: Pair;
    };
  };
  blocks: { inputs: Source; uniforms: { along: Pair; count: number } };
  // Only a plan that has a survey needs these three.
  surveyStats: {
    constants: { SLOPES: boolean };
    inputs: Source;
    uniforms: { along: Pair; cell: Numbers; perCell: Pair };
  };
  surveyRules: {
    constants: { MOST_RULES: number };
    inputs: Source;
    uniforms: { ruleCount: number; bounds: Numbers; slopes: Numbers; clearance: number };
  };
  surveyBlocks: { constants: { MOST_GROWTH: number }; inputs: Source; uniforms: { side: number } };
}

export type KernelName = keyof Kernels;

/** A kernel and its arguments. `toInput` maps the target's texels to those of the input that is resampled. */
export type Draw = { [Name in KernelName]: { kernel: Name; toInput?: Mapping } & Kernels[Name] }[KernelName];

export type EffectKernelName = 'slant' | 'disc' | 'highlights' | 'radial' | 'blocks';

/** A compute kernel and its arguments. */
export type Dispatch = MovingAverage | RowSums;

interface RowSums {
  kernel: 'rowSums';
  constants?: undefined;
  inputs: Source;
  uniforms: { size: Pair; scale: number; white: number };
}

interface MovingAverage {
  kernel: 'movingAverage';
  constants: BoxArguments['constants'] & { VERTICAL: boolean; FOLDS: boolean };
  inputs: Source;
  uniforms: {
    length: number;
    shift: number;
    radius: number;
    corner: Pair;
    lines: number;
    outputLength: number;
    segmentLength: number;
    foldLength: number;
  };
}

export function argumentsOf(
  draw: Arguments & { mask?: Arguments; strength?: Arguments },
): Required<Arguments> {
  const { mask, strength } = draw;
  return {
    constants: { ...mask?.constants, ...strength?.constants, ...draw.constants },
    inputs: { ...mask?.inputs, ...strength?.inputs, ...draw.inputs },
    uniforms: { ...mask?.uniforms, ...strength?.uniforms, ...draw.uniforms },
  };
}
