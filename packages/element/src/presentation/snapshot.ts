// What has been read of the page. Lengths are CSS pixels.
import type { Size } from '@gpu-blur/math';
import type { Box, Pair } from '@gpu-blur/math/internal';
import type { Declarations, Settings } from '../element/types.js';
import type { Content } from '../snapshot/content.js';

export interface ChildStyle {
  /** The sizes and placing of the box that the host stands in for. */
  box: Declarations;
  /** The image's own values of what the cover overrides. */
  look: Declarations;
  /** Missing where that box is a wrapper. */
  natural?: Size;
  isBroken: boolean;
  /** It has a reflection or may overflow, so its cover must not be cut off at its box. */
  paintsOutside: boolean;
  /** It is an SVG with a ratio and no size, which takes all the width that it is offered. */
  fillsWidth?: boolean;
  parent: { display: string; flexDirection: string; alignItems: string; justifyItems: string };
  hostIsSized: boolean;
}

export interface GlassStyle {
  /** The page's own `backdrop-filter` on the host. */
  pageFilter?: string;
  /** Whether an even blur goes on the host itself, and not on a layer inside it. */
  frostsHost: boolean;
}

/** The image or a wrapper of it. The canvas lies in a copy of each, so that it looks as the image would. */
export interface MirroredBox {
  effects: Declarations;
  /** Missing for an inline wrapper. */
  size?: Size;
  /** In the box around it. Missing for the outermost, which lies at the host's start. */
  offset?: { x: number; y: number };
  /** Where it clips what is in it: its corners' radii. */
  clipRadii?: string[];
}

/** Styles with which a browser draws an image otherwise than a canvas does. */
export interface SpecialDrawing {
  /** Other pixels are shown than the file's, or they are cut to a shape that the canvas cannot follow. */
  isAltered: boolean;
  /** It is drawn outside its box too, or elsewhere. */
  leavesItsBox: boolean;
  isPixelated: boolean;
  /** What `object-fit` would crop is shown all the same. */
  overflows: boolean;
}

export interface MediaLayout extends SpecialDrawing {
  border: Size;
  content: Box;
  objectFit: string;
  objectPosition: string;
  radii: string[];
  mirrors: MirroredBox[];
  /** Where a backdrop lies in the glass. */
  placement: { x: number; y: number; scale: number };
}

export interface HostLayout {
  border: Size;
  /** The padding box, and where it starts. */
  padded: Size;
  inset: { x: number; y: number };
  content: Size;
  radii: string[];
  /** Set if the host scrolls its content: the size of that, and the host's padding from the top, clockwise. */
  scrolled?: Size & { padding: number[] };
}

export interface Layout {
  host: HostLayout;
  /** Missing where there is no image or video, or it has no box. */
  media?: MediaLayout;
  pixelRatio: number;
  viewport: Size;
  /** From the viewport. */
  distance: number;
  /** Whether backdrop filters inside the host would hide what they are meant to. */
  allowsLayers: boolean;
}

/** What only an image's file can tell. */
export interface FileFacts {
  /** It moves, or may, or a canvas might draw it otherwise than the page does. */
  needsCss?: boolean;
  isVector?: boolean;
  /** An SVG without a width and a height. */
  isSizeless?: boolean;
  /** How an SVG fits itself into a box of another shape. */
  ownFit?: { objectFit: string; objectPosition: string };
}

/** Something to read pixels from. Two that are the same hold the same pixels. */
export interface Source extends Size {
  /** Stands for the element, bitmap or pixel array. */
  id: number;
  kind: 'image' | 'video' | 'other';
  /** Of an image or a video. */
  address?: string;
  /** Set where its file has shown it to be an SVG. */
  isVector?: boolean;
  /** Counts the changes to its pixels. */
  version: number;
}

/** `unreadable` is a canvas that reads as empty, although it may be showing something. */
export type Availability = Source | 'loading' | 'none' | 'unreadable';

export interface Sources {
  image: Availability;
  sigmaMap?: Availability;
  mask?: Availability;
}

/** The part that needs no layout. */
export interface StyleSnapshot {
  settings: Settings;
  content: Content;
  /** From the attribute, or the CSS that overrides it. */
  sigma: Pair;
  /** Whether the browser applies an SVG filter to all HTML, video included. */
  hasSvgFilters: boolean;
  /** The page has no doctype and gives the host no height, so that 100% of that is the viewport's height. */
  hasQuirkyHeight?: boolean;
  /** The box that the host stands in for, and how the page styles it. */
  subject?: HTMLElement;
  child?: ChildStyle;
  /** The `border-radius` of the image, or else of the host. */
  radius?: string;
  glass?: GlassStyle;
}

export interface Snapshot extends StyleSnapshot {
  /** Missing while the element is off screen and has nothing up that would have to follow it. */
  layout?: Layout;
  sources: Sources;
  facts?: FileFacts;
  /** The error that says that the pixels of these sources may not be read. */
  taint?: unknown;
  isFullScreen: boolean;
}

export type MeasuredSnapshot = Snapshot & { layout: Layout };
