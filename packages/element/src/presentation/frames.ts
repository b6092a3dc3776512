// Where the canvas goes, as CSS. Sizes are in percent, so that it follows a resize or a printer without script.
import type { Size } from '@gpu-blur/math';
import type { Box } from '@gpu-blur/math/internal';
import type { Declarations } from '../element/types.js';
import { atOrigin, fitInto, relativeTo, resolvePair } from './fit.js';
import type { Snapshot, MediaLayout } from './snapshot.js';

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

/** The picture's own corners, or else the host's. */
export function cornerRadii({ radii }: MediaLayout, { layout }: Snapshot): string[] {
  return radii.some((radius) => radius !== '0px') ? radii : layout.host.radii;
}

/** Nested boxes, outermost first, of which the last is the picture's border box. `forLayers` leaves out what cuts a backdrop off. */
export function mirrorFrames(snapshot: Snapshot, picture: MediaLayout, forLayers = false): Declarations[] {
  const { settings, layout, child } = snapshot;
  let outer = layout.host.content;
  return picture.mirrors.map(({ effects, size, offset, clipRadii }, index) => {
    const isMedia = index === picture.mirrors.length - 1;
    const looks = Object.entries({ ...effects, ...(isMedia && { filter: child?.look.filter ?? 'none' }) });
    const frame = Object.fromEntries(looks.filter(([name]) => !forLayers || MOVING_EFFECTS.test(name)));
    if (!size) return frame;
    const { left, top, ...sized } = placedIn(outer, { x: 0, y: 0, ...offset, ...size });
    outer = size;
    const radii = isMedia ? cornerRadii(picture, snapshot) : clipRadii;
    const clip = radii && {
      ...roundedBy(radii, size),
      overflow: isMedia && settings.spill ? 'visible' : 'hidden',
    };
    const isVideo = isMedia && !forLayers && snapshot.content.media?.localName === 'video';
    const backing = isVideo && child && { 'background-color': child.look['background-color'] };
    return { ...frame, ...sized, ...(offset && { left, top, right: 'auto' }), ...clip, ...backing };
  });
}

/** Where the visible part of the picture lies in the last frame. */
export function windowIn(
  picture: MediaLayout,
  visible: Box,
  { content, layout, isFullScreen }: Snapshot,
): Declarations {
  if (isFullScreen)
    return placedIn(layout.viewport, fitInto(atOrigin(layout.viewport), visible, 'contain', '50%').whole);
  if (content.kind === 'media') {
    const { x, y, width, height } = picture.content;
    // Inside a border, the corners are that much tighter.
    const [inset, isWhole] = [Math.min(x, y), visible.width === width && visible.height === height];
    const tighter = picture.radii.map((radius) =>
      resolvePair(radius, picture.border)
        .map((length) => `${Math.max(length - inset, 0)}px`)
        .join(' '),
    );
    return {
      ...placedIn(picture.border, visible),
      ...(inset > 0 && isWhole && roundedBy(tighter, picture.border)),
    };
  }
  const { x, y, scale } = picture.placement;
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
