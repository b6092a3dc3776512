// Chooses the route for an image, a video, a canvas or shapes.
import { effectOf, type CheckedOptions } from '@gpu-blur/math/internal';
import { hasShapes } from '../settings/values.js';
import { evenBlur, plain } from './even.js';
import { fitInto, resolvePair } from './fit.js';
import { cornerRadii, hostFrames, mirrorFrames, windowIn } from './frames.js';
import { ignoredByCss, optionsOf } from './options.js';
import { sceneFor } from './scene.js';
import type { MeasuredSnapshot, MediaLayout, Snapshot, Source } from './snapshot.js';
import type { Fit, Presentation } from './types.js';

/** Leaves the blur to the browser, erring towards more of it. */
function byCss(snapshot: MeasuredSnapshot, options: CheckedOptions): Presentation {
  const { content, layout, isFullScreen, glass } = snapshot;
  const media = content.kind === 'media' ? layout.media : undefined;
  const strongest = Math.max(...options.sigma);
  const canLayer = layout.allowsLayers && !isFullScreen && !media?.leavesItsBox;
  const size = content.kind === 'media' ? media?.border : layout.host.padded;
  if (!hasShapes(options) || !canLayer || !strongest || !size?.width || !size.height)
    return evenBlur(snapshot, options, canLayer || isFullScreen);
  return {
    blur: {
      route: 'layers',
      size,
      options: { ...options, sigma: [strongest, strongest] },
      pageFilter: glass?.pageFilter,
    },
    placement: media ? { frames: mirrorFrames(snapshot, media, true) } : hostFrames(layout.host),
    ignored: ignoredByCss(options, { axes: false, shapes: true }),
  };
}

function fitOf({ child, facts }: Snapshot, layout: MediaLayout, image: Source): Fit {
  const pages = {
    objectFit: layout.objectFit,
    objectPosition: child?.look['object-position'] ?? layout.objectPosition,
  };
  const { objectFit, objectPosition } = (layout.objectFit === 'fill' && facts?.ownFit) || pages;
  return fitInto(layout.content, image, objectFit, objectPosition);
}

/** Whether the browser draws the image in a way that a canvas would not reproduce. */
function isDrawnSpecially({ facts }: Snapshot, media: MediaLayout, image: Source, fit: Fit): boolean {
  const { whole, visible } = fit;
  const isEnlarged = whole.width > image.width || whole.height > image.height;
  const isCropped = visible.width < whole.width - 0.5 || visible.height < whole.height - 0.5;
  // Browsers disagree on the size that they give an SVG which has none.
  const hasDoubtfulSize = !!facts?.isSizeless && media.objectFit !== 'fill' && !facts.ownFit;
  return (
    media.isAltered ||
    media.leavesItsBox ||
    (media.isPixelated && isEnlarged && !facts?.isVector) ||
    (media.overflows && isCropped) ||
    hasDoubtfulSize
  );
}

function onCanvas(
  snapshot: MeasuredSnapshot,
  options: CheckedOptions,
  media: MediaLayout,
  image: Source,
  fit: Fit,
): Presentation {
  const { settings, content, layout, sources, facts } = snapshot;
  const { x, y, scale } = media.placement;
  const isGlass = content.kind === 'glass';
  const { viewport } = layout;
  // In full screen the same blur is enlarged, so that it hides no less and its shapes stay on what they hide.
  const enlargement = snapshot.isFullScreen
    ? Math.min(viewport.width / fit.visible.width, viewport.height / fit.visible.height)
    : 1;
  const request = {
    ...fit,
    image: { ...image, isVector: facts?.isVector },
    sigmaMap: sources.sigmaMap as Source | undefined,
    mask: sources.mask as Source | undefined,
    options: settings.spill ? { ...options, edge: 'transparent' as const } : options,
    zoom: scale,
    shapeBox:
      hasShapes(options) || effectOf(options)
        ? { x: -x / scale, y: -y / scale, ...(isGlass ? layout.host.border : media.border) }
        : undefined,
    spill: settings.spill
      ? cornerRadii(media, snapshot).map((radius) => resolvePair(radius, media.border))
      : undefined,
    colorSpace: settings.colorSpace,
  };
  return {
    blur: { route: 'canvas', scene: sceneFor(request, layout.pixelRatio * enlargement) },
    placement: {
      ...(isGlass ? hostFrames(layout.host) : { frames: mirrorFrames(snapshot, media) }),
      window: { ...windowIn(media, fit.visible, snapshot), overflow: settings.spill ? 'visible' : 'hidden' },
      ignoresPosition: !isGlass && facts?.isSizeless && !facts.ownFit,
    },
    ignored: [],
  };
}

function ofLoadedMedia(snapshot: MeasuredSnapshot, options: CheckedOptions, image: Source): Presentation {
  const { content, layout } = snapshot;
  if (content.kind === 'media' && Math.max(...options.sigma) === 0) {
    const isRounded = layout.host.radii.some((radius) => radius !== '0px');
    return { ...plain({ route: 'sharp' }), placement: { frames: [], isRounded } };
  }
  const fit = layout.media && fitOf(snapshot, layout.media, image);
  if (layout.media && fit && isDrawnSpecially(snapshot, layout.media, image, fit))
    return byCss(snapshot, options);
  if (!layout.media || !fit || !(fit.visible.width > 0 && fit.visible.height > 0))
    return plain({ route: 'nothing', isBlank: false });
  return onCanvas(snapshot, options, layout.media, image, fit);
}

/** Throws on options that make no sense together. */
export function presentationOf(snapshot: Snapshot): Presentation {
  const { content, sources, facts, layout, taint } = snapshot;
  const options = optionsOf(snapshot);
  const { image, sigmaMap, mask } = sources;
  const isHiding = content.kind === 'media' && Math.max(...options.sigma) > 0;
  if (content.isEmpty) return plain({ route: 'nothing', isBlank: false });
  if (!layout) return { ...plain({ route: 'unmeasured' }), problem: taint };
  const measured = { ...snapshot, layout };
  if (!content.media || taint || facts?.needsCss || [image, sigmaMap, mask].includes('unreadable'))
    return { ...byCss(measured, options), problem: taint };
  if (image === 'none') return plain({ route: 'nothing', isBlank: isHiding });
  // A video that has no frame yet has nothing to blur but its controls, and must not show an earlier frame or poster.
  if (typeof image === 'string')
    return plain({ route: 'wait', isBlank: content.kind === 'media' && content.media.localName === 'video' });
  if (typeof sigmaMap === 'string' || typeof mask === 'string')
    return plain({ route: 'wait', isBlank: false });
  return ofLoadedMedia(measured, options, image);
}
