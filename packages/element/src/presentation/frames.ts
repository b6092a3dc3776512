// Where the canvas goes, as CSS. Sizes are in percent, so that it follows a resize or a printer without script.
import type { Size } from '@gpu-blur/math';
import type { Box } from '@gpu-blur/math/internal';
import type { Declarations } from '../element/types.js';
import { atOrigin, fitInto, relativeTo, resolvePair } from './fit.js';
import type { HostLayout, MeasuredSnapshot, MediaLayout } from './snapshot.js';
import type { Placement } from './types.js';

const MOVING_EFFECTS = /^(transform|translate|rotate|scale|visibility)/;

const percent = (fraction: number): string => `${100 * fraction}%`;

function placedIn(outer: Size, box: Box): Declarations {
  const { x, y, width, height } = relativeTo(atOrigin(outer), box);
  return { left: percent(x), top: percent(y), width: percent(width), height: percent(height) };
}

function roundedBy(radii: string[], size: Size): Declarations {
  const pairs = radii.map((radius) => resolvePair(radius, size));
  const along = (axis: number): string => pairs.map((pair) => `${pair[axis]}px`).join(' ');
  return { 'border-radius': `${along(0)} / ${along(1)}` };
}

/** The image's own corners, or else the host's. */
export function cornerRadii({ radii }: MediaLayout, { layout }: MeasuredSnapshot): string[] {
  return radii.some((radius) => radius !== '0px') ? radii : layout.host.radii;
}

/** A frame that fills the host, and stays in view if that scrolls. */
export function hostFrames({ scrolled, padded }: HostLayout): Placement {
  if (!scrolled) return { frames: [{}] };
  const sized = ({ width, height }: Size): Declarations => ({ width: `${width}px`, height: `${height}px` });
  const inset = scrolled.padding.map((padding) => `${-padding}px`).join(' ');
  return { scrollTrack: sized(scrolled), frames: [{ ...sized(padded), position: 'sticky', inset }] };
}

/** Nested boxes, outermost first, of which the last is the image's border box. `forLayers` leaves out what cuts a backdrop off. */
export function mirrorFrames(
  snapshot: MeasuredSnapshot,
  media: MediaLayout,
  forLayers = false,
): Declarations[] {
  const { settings, layout, child } = snapshot;
  let outer = layout.host.content;
  return media.mirrors.map(({ effects, size, offset, clipRadii }, index) => {
    const isMedia = index === media.mirrors.length - 1;
    // The cover may be overriding these on the image itself.
    const own = { filter: child?.look.filter ?? 'none', 'clip-path': child?.look['clip-path'] ?? 'none' };
    const looks = Object.entries({ ...effects, ...(isMedia && own) });
    const frame = Object.fromEntries(looks.filter(([name]) => !forLayers || MOVING_EFFECTS.test(name)));
    if (!size) return frame;
    const { left, top, ...sized } = placedIn(outer, { x: 0, y: 0, ...offset, ...size });
    outer = size;
    const radii = isMedia ? cornerRadii(media, snapshot) : clipRadii;
    const clip = radii && {
      ...roundedBy(radii, size),
      overflow: isMedia && settings.spill ? 'visible' : 'hidden',
    };
    const isVideo = isMedia && !forLayers && snapshot.content.media?.localName === 'video';
    const backing = isVideo && child && { 'background-color': child.look['background-color'] };
    return { ...frame, ...sized, ...(offset && { left, top, right: 'auto' }), ...clip, ...backing };
  });
}

/** Where the visible part of the image lies in the last frame. */
export function windowIn(
  media: MediaLayout,
  visible: Box,
  { content, layout, isFullScreen }: MeasuredSnapshot,
): Declarations {
  if (isFullScreen)
    return placedIn(layout.viewport, fitInto(atOrigin(layout.viewport), visible, 'contain', '50%').whole);
  if (content.kind === 'media') {
    const { x, y, width, height } = media.content;
    // Inside a border, the corners are that much tighter.
    const [inset, isWhole] = [Math.min(x, y), visible.width === width && visible.height === height];
    const tighter = media.radii.map((radius) =>
      resolvePair(radius, media.border)
        .map((length) => `${Math.max(length - inset, 0)}px`)
        .join(' '),
    );
    return {
      ...placedIn(media.border, visible),
      ...(inset > 0 && isWhole && roundedBy(tighter, media.border)),
    };
  }
  const { x, y, scale } = media.placement;
  const { inset } = layout.host;
  return {
    left: `${x + visible.x * scale - inset.x}px`,
    top: `${y + visible.y * scale - inset.y}px`,
    width: `${visible.width * scale}px`,
    height: `${visible.height * scale}px`,
  };
}

/**
 * Where the canvas lies in its window. Under an emulated pixel ratio Chromium snaps a box to whole CSS pixels, so it
 * is given a transform; other engines would resample twice for that.
 */
export function canvasPlacement(visible: Box, area: Box, byTransform: boolean): Declarations {
  const { x, y, width, height } = relativeTo(visible, area);
  if (!x && !y) return {};
  if (byTransform) return { transform: `translate(${percent(x)}, ${percent(y)}) scale(${width}, ${height})` };
  return { left: percent(x), top: percent(y), right: 'auto', width: percent(width), height: percent(height) };
}
