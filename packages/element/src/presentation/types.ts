// What a snapshot asks for, as plain data.
import type { Size } from '@gpu-blur/math';
import type { Box, CheckedOptions, Pair } from '@gpu-blur/math/internal';
import type { Declarations } from '../element/types.js';
import type { Source } from './snapshot.js';

/** How an element shows its image, in CSS pixels from the corner of its border box. */
export interface Fit {
  /** The whole image, after `object-fit` and `object-position`. */
  whole: Box;
  /** The part of it that lies in the content box. */
  visible: Box;
}

export interface SceneRequest extends Fit {
  image: Source;
  sigmaMap?: Source;
  mask?: Source;
  /** In the host's CSS pixels. */
  options: CheckedOptions;
  /** Host pixels for each of the image's CSS pixels. Only a backdrop can be scaled apart from the host. */
  zoom: number;
  /** Where the box lies over which ramps and regions are laid; its size is in the host's pixels. */
  shapeBox?: Box;
  /** Set if the blur is to spill: the radii of the corners at which the image is cut first. */
  spill?: Pair[];
  colorSpace: PredefinedColorSpace;
}

/** One blur onto a canvas. Boxes are in CSS pixels of the image's border box. */
export interface Scene extends SceneRequest {
  /** What the canvas covers. */
  area: Box;
  canvas: Size;
  /** What the canvas needs, in the image's CSS pixels. The compositor's enlargement adds the rest. */
  sigma: Pair;
  /** The blur is a Gaussian, the same everywhere, and the compositor may enlarge it. */
  isSmooth: boolean;
  /** Pixels for each CSS pixel: on screen, what this blur needs of the image, and what any blur could need. */
  detail: { shown: number; enough: number; most: number };
}

export interface LayersBlur {
  route: 'layers';
  size: Size;
  options: CheckedOptions;
  /** The page's own `backdrop-filter` on the host, which the layers have to apply in its place. */
  pageFilter?: string;
}

/** How the blur is made. Two that are the same give the same pixels. */
export type Blur =
  | { route: 'canvas'; scene: Scene }
  | LayersBlur
  /** CSS `blur()`, or an SVG filter where the two sigmas differ. */
  | { route: 'filter'; kind: string; sigma: Pair }
  /** Sigma is 0, so the image or video shows itself. */
  | { route: 'sharp' }
  /** A source is on its way, or there is none. `isBlank` says that even the cover would have nothing to blur. */
  | { route: 'wait' | 'nothing'; isBlank: boolean }
  /** It has not been measured, since nobody can see it. */
  | { route: 'unmeasured' }
  /** The code that would decide has not been loaded. */
  | { route: 'unloaded' };

/** Where the blur is seen. This can change without a new painting. */
export interface Placement {
  /** Nested boxes for the canvas or the layers, outermost first. */
  frames: Declarations[];
  /** For a host that scrolls: a box as large as its content, in which the frames stick to the view. */
  scrollTrack?: Declarations;
  /** Where the canvas is seen, in the last of them. */
  window?: Declarations;
  /** The host has corners, which an image that shows itself has to be cut to. */
  isRounded?: boolean;
  /** The image ignores `object-position`, and so has to be hidden another way. */
  ignoresPosition?: boolean;
}

export interface Presentation {
  blur: Blur;
  placement?: Placement;
  /** Options that this route cannot honour. */
  ignored: string[];
  /** The error that has made this a second choice. */
  problem?: unknown;
}
