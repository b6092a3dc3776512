import type { Size } from '@gpu-blur/math';
import type { CheckedOptions, Pair } from '@gpu-blur/math/internal';
import { isSame } from '../state/same.js';
import type { Declarations } from '../element/types.js';
import { hasShapes } from '../settings/values.js';
import { fitInto, resolvePair, type Fit } from './fit.js';
import { cornerRadii, mirrorFrames, windowIn } from './frames.js';
import { coverSigma, ignoredByCss, optionsOf } from './options.js';
import { sceneFor, type Scene } from './scene.js';
import type { Source, MediaLayout, Snapshot } from './snapshot.js';

export interface LayersJob {
  route: 'layers';
  size: Size;
  options: CheckedOptions;
}

export interface CanvasJob {
  route: 'canvas';
  scene: Scene;
}

/** How the blur is made. Two jobs that are the same give the same picture. */
export type Job =
  | CanvasJob
  | LayersJob
  /** CSS `blur()`, or an SVG filter where the two sigmas differ. */
  | { route: 'filter'; kind: string; sigma: Pair }
  /** Sigma is 0, so the picture shows itself. */
  | { route: 'sharp'; media: unknown; address?: string }
  /** A picture is on its way. The last blur stays up. */
  | { route: 'wait' }
  | { route: 'nothing' };

export interface Presentation {
  job: Job;
  /** Nested boxes for the canvas or the layers, outermost first. */
  frames: Declarations[];
  /** Where the canvas is seen, in the last of them. */
  window?: Declarations;
  /** The host has corners, which a picture that shows itself has to be cut to. */
  isRounded?: boolean;
  /** Options that this route cannot honour. */
  ignored: string[];
}

/** What has to be redone to get from one presentation to another. */
export function compare(
  before: Presentation | undefined,
  after: Presentation,
): 'nothing' | 'placement' | 'blur' {
  if (!isSame(before?.job, after.job)) return 'blur';
  return isSame(before, after) ? 'nothing' : 'placement';
}

/** Leaves the blur to the browser, erring towards more of it. */
function byCss(snapshot: Snapshot, options: CheckedOptions): Presentation {
  const { content, layout, isFullScreen } = snapshot;
  const { kind } = content;
  const strongest = Math.max(...options.sigma);
  const shapes = kind === 'glass' || (layout.hasOpaqueBackdrop && !isFullScreen);
  const size = kind === 'media' ? layout.picture?.border : layout.host.padded;
  if (hasShapes(options) && shapes && strongest > 0 && size?.width && size.height) {
    return {
      job: { route: 'layers', size, options: { ...options, sigma: [strongest, strongest] } },
      frames: kind === 'media' && layout.picture ? mirrorFrames(snapshot, layout.picture, true) : [{}],
      ignored: ignoredByCss(options, { axes: false, shapes }),
    };
  }
  const sigma = coverSigma(snapshot, snapshot.hasSvgFilters);
  return {
    job: { route: 'filter', kind, sigma },
    frames: [{}],
    ignored: ignoredByCss(options, { axes: sigma[0] !== sigma[1], shapes: shapes || isFullScreen }),
  };
}

function fitOf({ child, facts }: Snapshot, layout: MediaLayout, picture: Source): Fit {
  const pages = {
    objectFit: layout.objectFit,
    objectPosition: child?.look['object-position'] ?? layout.objectPosition,
  };
  const { objectFit, objectPosition } = (layout.objectFit === 'fill' && facts?.ownFit) || pages;
  return fitInto(layout.content, picture, objectFit, objectPosition);
}

function onCanvas(snapshot: Snapshot, options: CheckedOptions, picture: Source): Presentation | undefined {
  const { settings, content, layout, sources } = snapshot;
  const own = layout.picture;
  const fit = own && fitOf(snapshot, own, picture);
  if (!fit || !(fit.visible.width > 0 && fit.visible.height > 0)) return undefined;
  const { x, y, scale } = own.placement;
  const isGlass = content.kind === 'glass';
  const { viewport } = layout;
  // In full screen the same blur is enlarged, so that it hides no less and its shapes stay on what they hide.
  const enlargement = snapshot.isFullScreen
    ? Math.min(viewport.width / fit.visible.width, viewport.height / fit.visible.height)
    : 1;
  const request = {
    ...fit,
    picture: { ...picture, isVector: snapshot.facts?.isVector },
    sigmaMap: sources.sigmaMap as Source | undefined,
    mask: sources.mask as Source | undefined,
    options: settings.spill ? { ...options, edge: 'transparent' as const } : options,
    zoom: scale,
    shapeBox: hasShapes(options)
      ? { x: -x / scale, y: -y / scale, ...(isGlass ? layout.host.border : own.border) }
      : undefined,
    spill: settings.spill
      ? cornerRadii(own, snapshot).map((radius) => resolvePair(radius, own.border))
      : undefined,
    colorSpace: settings.colorSpace,
  };
  return {
    job: { route: 'canvas', scene: sceneFor(request, layout.pixelRatio * enlargement) },
    frames: isGlass ? [{}] : mirrorFrames(snapshot, own),
    window: { ...windowIn(own, fit.visible, snapshot), overflow: settings.spill ? 'visible' : 'hidden' },
    ignored: [],
  };
}

function plain(job: Job): Presentation {
  return { job, frames: [{}], ignored: [] };
}

export function presentationOf(snapshot: Snapshot): Presentation {
  const { content, sources, facts } = snapshot;
  const options = optionsOf(snapshot);
  if (content.isEmpty) return plain({ route: 'nothing' });
  if (!content.media || snapshot.isTainted || facts?.isAnimated) return byCss(snapshot, options);
  const { picture, sigmaMap, mask } = sources;
  if (picture === 'none') return plain({ route: 'nothing' });
  if (picture === 'loading' || typeof sigmaMap === 'string' || typeof mask === 'string')
    return plain({ route: 'wait' });
  if (content.kind === 'media' && Math.max(...options.sigma) === 0)
    return {
      ...plain({ route: 'sharp', media: content.media, address: picture.address }),
      isRounded: snapshot.layout.host.radii.some((radius) => radius !== '0px'),
    };
  return onCanvas(snapshot, options, picture) ?? plain({ route: 'nothing' });
}
