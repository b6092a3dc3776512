// What has been read of the page, as plain data. Lengths are CSS pixels.
import type { Size } from '@gpu-blur/math';
import type { Box, Pair } from '@gpu-blur/math/internal';
import type { Content } from '../snapshot/content.js';
import type { BlurMap, Declarations, Settings } from '../element/types.js';

export interface ChildStyle {
  /** The sizes and placing of the box that the host stands in for. */
  box: Declarations;
  /** The picture's own values of what the cover overrides. */
  look: Declarations;
  /** Missing where that box is a wrapper. */
  natural?: Size;
  isBroken: boolean;
  parent: { display: string; flexDirection: string; alignItems: string; justifyItems: string };
  hostIsSized: boolean;
}

/** The picture or a wrapper of it. The canvas lies in a copy of each, so that it looks as the picture would. */
export interface MirroredBox {
  effects: Declarations;
  /** Missing for an inline wrapper. */
  size?: Size;
  /** In the box around it. Missing for the outermost, which lies at the host's start. */
  offset?: { x: number; y: number };
  /** Where it clips what is in it: its corners' radii. */
  clipRadii?: string[];
}

export interface MediaLayout {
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
}

export interface Layout {
  host: HostLayout;
  /** Missing where there is none, or it has no box. */
  picture?: MediaLayout;
  pixelRatio: number;
  viewport: Size;
  /** From the viewport. */
  distance: number;
  hasOpaqueBackdrop: boolean;
}

/** What only a picture's file can tell. */
export interface FileFacts {
  address: string;
  isAnimated?: boolean;
  isVector?: boolean;
  /** How an SVG fits itself into a box of another shape. */
  ownFit?: { objectFit: string; objectPosition: string };
}

/** Something to read pixels from. Two that are the same hold the same pixels. */
export interface Source extends Size {
  image: Exclude<BlurMap, string>;
  /** Of an image or a video. */
  address?: string;
  /** Set where its file has shown it to be an SVG. */
  isVector?: boolean;
  /** Counts the changes to its pixels. */
  version: number;
}

export type Availability = Source | 'loading' | 'none';

export interface Sources {
  picture: Availability;
  sigmaMap?: Availability;
  mask?: Availability;
}

/** The part that needs no layout. */
export interface StyleSnapshot {
  settings: Settings;
  content: Content;
  /** From the attribute, or the CSS that overrides it. */
  sigma: Pair;
  /** The page has no doctype and gives the host no height, so that 100% of that is the viewport's height. */
  hasQuirkyHeight?: boolean;
  /** The box that the host stands in for, and how the page styles it. */
  subject?: HTMLElement;
  child?: ChildStyle;
}

export interface Snapshot extends StyleSnapshot {
  layout: Layout;
  sources: Sources;
  facts?: FileFacts;
  /** The picture's pixels may not be read. */
  isTainted: boolean;
  isFullScreen: boolean;
  /** This engine applies an SVG filter to all HTML, video included. */
  hasSvgFilters: boolean;
}
