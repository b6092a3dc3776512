/** The first five are ways to compute a Gaussian. The others give a blur of another shape. */
export type BlurMethod =
  'gaussian' | 'separable' | 'box' | 'mipmap' | 'mean' | 'lens' | 'zoom' | 'spin' | 'pixelate';

/** How the image continues past its borders. `mirror` is `cba|abc|cba`. */
export type BlurEdge = 'mirror' | 'clamp' | 'repeat' | 'transparent';

/** `gamma` blurs the stored values, as CSS does; `linear` blurs the light that they stand for. */
export type BlurLight = 'gamma' | 'linear';

/** Options that every back end takes. Lengths are in pixels of the source. */
export interface BlurOptions {
  /** Standard deviation, as in CSS `blur()`: 0 to 10,000. Default 6. */
  sigma?: number | readonly [x: number, y: number];
  /** Default `gaussian`. */
  method?: BlurMethod;
  /** Default `mirror`. */
  edge?: BlurEdge;
  /** Default `gamma`, except for method `lens`. */
  light?: BlurLight;
  /** For `box`: how many boxes, 1 to 6. Default 3. */
  passes?: number;
  /** For `box` and `lens`, instead of `sigma`: the radius of each box, or of the disc. It may be fractional. */
  radius?: number | readonly [x: number, y: number];
  /** For `gaussian`: turns the Gaussian's x axis clockwise by this many degrees. */
  angle?: number;
  /** For `lens`, from 0 (default) to 1: brightens what is near white before the blur, so that lamps become discs. */
  highlights?: number;
  /** For `zoom` and `spin`: a CSS position such as `50% 40%`, or a point in pixels. Default the middle. */
  center?: string | readonly [x: number, y: number];
  /** For `pixelate`, instead of `sigma`: the side of each block, in whole pixels. */
  blockSize?: number | readonly [x: number, y: number];
  /** Adds fixed noise of under half a level before rounding, so that slow gradients show no bands. */
  dither?: boolean;
  /** Scales sigma along a gradient, such as `linear-gradient(to bottom, 1, 0 40%)`. */
  ramp?: string | Ramp;
  /** Blurs only inside these shapes, such as `circle(40px at 30% 20%)`. */
  regions?: string | readonly Region[];
  /** The size of the result, free of aliasing at any sigma. All lengths stay in pixels of the source. */
  resize?: Size;
}

/** Options as a form or a framework gives them: any may be `null`, a number may be text, and `resize` may have one side. */
export type LenientOptions<Options = BlurOptions> = {
  [Name in keyof Options]?:
    | (Name extends 'resize'
        ? { width?: number | string | null; height?: number | string | null }
        : Options[Name])
    | (Name extends 'sigma' | 'radius' | 'blockSize' | 'center'
        ? readonly [x: number | string, y: number | string]
        : never)
    | (Name extends 'sigma' | 'radius' | 'passes' | 'precision' | 'workers' ? string : never)
    | (Name extends 'angle' | 'highlights' | 'blockSize' ? string : never)
    | null;
};

/**
 * A mask as a segmenter gives it: one number for each pixel, row by row from the top, which is 1 on the subject and 0
 * on the background. A bare array is taken to have the image's aspect ratio, or else to be square.
 */
export type Confidences = Float32Array | { data: Float32Array; width: number; height: number };

/** Width and height in pixels. */
export interface Size {
  width: number;
  height: number;
}

/** 8-bit pixels, row by row from the top, with straight alpha. An `ImageData` is accepted. */
export interface Pixels {
  data: Uint8Array | Uint8ClampedArray;
  width: number;
  height: number;
  /** 4 is RGBA, 3 is RGB and 1 is grey. Default 4. */
  channels?: 1 | 3 | 4;
  /**
   * The height of each frame, for an animation whose frames are stacked vertically, as sharp gives them. The CPU
   * blurs each frame separately.
   */
  pageHeight?: number;
}

/**
 * Pixels of more than 8 bits, row by row from the top. A `Uint16Array` is an image from 0 to 65,535; with 2 or 4
 * channels, the last is straight alpha. A `Float32Array` holds any finite numbers, in independent channels.
 */
export interface DeepPixels<Data extends Float32Array | Uint16Array = Float32Array | Uint16Array> {
  data: Data;
  width: number;
  height: number;
  /** Default 4. */
  channels?: 1 | 2 | 3 | 4;
  /** As in {@link Pixels}. */
  pageHeight?: number;
}

/** At `offset` along a ramp (0 is its start, 1 its end), sigma is multiplied by `strength` (0 to 1). */
export interface RampStop {
  offset: number;
  strength: number;
}

/** A gradient that scales sigma, in pixels from the top left corner. */
export type Ramp =
  | {
      type: 'linear';
      from: readonly [x: number, y: number];
      to: readonly [x: number, y: number];
      stops: readonly RampStop[];
    }
  | {
      type: 'radial';
      center: readonly [x: number, y: number];
      radius: readonly [x: number, y: number];
      stops: readonly RampStop[];
    };

/** A shape to blur, given by its bounding box in pixels from the top left corner. A `DOMRect` is accepted. */
export interface Region {
  /** Default `rect`. */
  shape?: 'rect' | 'ellipse';
  x: number;
  y: number;
  width: number;
  height: number;
  /** Corner radius of a rectangle. */
  round?: number;
  /** Width of the band, inside the shape, over which the blur fades in. */
  feather?: number;
  /** Instead of `round`: the radii of four corners, clockwise from the top left, as in `border-radius`. */
  cornerRadii?: readonly (readonly [x: number, y: number])[];
  /** Blurs only the part of the box that is inside these 3 to 256 points, in pixels of the image. */
  polygon?: readonly (readonly [x: number, y: number])[];
  /** The fill rule for a `polygon` that crosses itself. Default `nonzero`. */
  fillRule?: 'nonzero' | 'evenodd';
}

/** Valid pixels of one image, with their defaults filled in. */
export type Checked<Given extends Pixels | DeepPixels> = Required<Omit<Given, 'pageHeight'>>;

/** A valid region in pixels, with its defaults filled in. */
export type PlacedRegion = Region & Required<Pick<Region, 'shape' | 'round' | 'feather'>>;

export type Pair<T = number> = readonly [x: T, y: T];

/** 0 is x and 1 is y, so that an axis can index a pair. */
export type Axis = 0 | 1;

/** A rectangle whose sides may lie between pixels. */
export interface Box extends Size {
  x: number;
  y: number;
}

/** One fetch of a pass: an offset in texels of its input, and a weight. */
export type Tap = readonly [x: number, y: number, weight: number];
