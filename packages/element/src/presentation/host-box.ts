// The host stands in for its child: what places the child moves to the host, and what the child measures
// against its parent is measured by the host and then filled by the child.
import type { Size } from '@gpu-blur/math';
import type { Declarations } from '../element/types.js';
import { hasShapes } from '../settings/values.js';
import type { ChildStyle, StyleSnapshot } from './snapshot.js';

export interface HostBox {
  host: Declarations;
  /** Overrides on the child. */
  child: Declarations;
  /** Of the box inside the host. */
  inner?: Declarations;
  /** The least width of the host's content, where the child no longer gives it one. */
  strut: number;
}

/** Properties that move to the host, with the values at which they do nothing. The child is given these. */
const PLACING: Declarations = {
  'margin-top': '0px',
  'margin-right': '0px',
  'margin-bottom': '0px',
  'margin-left': '0px',
  top: 'auto',
  right: 'auto',
  bottom: 'auto',
  left: 'auto',
  position: 'static',
  float: 'none',
  'justify-self': 'auto',
  'mix-blend-mode': 'normal',
  'view-transition-name': 'none',
};

/** These mean nothing inside the host, so they are only copied. */
const COPIED = [
  'vertical-align',
  'z-index',
  'clear',
  'clip',
  'align-self',
  'order',
  'flex-grow',
  'flex-shrink',
  'flex-basis',
  'grid-row-start',
  'grid-row-end',
  'grid-column-start',
  'grid-column-end',
  'shape-outside',
  'shape-margin',
  'column-span',
];

const AXES = [
  { size: 'width', sides: ['left', 'right'] },
  { size: 'height', sides: ['top', 'bottom'] },
] as const;

type Axis = (typeof AXES)[number];

const sizesOn = ({ size }: Axis): string[] => [size, `min-${size}`, `max-${size}`];
const edgesOn = ({ sides }: Axis): string[] =>
  sides.flatMap((side) => [`padding-${side}`, `border-${side}-width`]);

export const BOX_PROPERTIES = /* @__PURE__ */ [
  ...Object.keys(PLACING),
  ...COPIED,
  ...AXES.flatMap((axis) => [...sizesOn(axis), ...edgesOn(axis)]),
  ...AXES.flatMap(({ sides }) => sides.map((side) => `border-${side}-style`)),
  'display',
  'box-sizing',
  'aspect-ratio',
  'border-radius',
];

const isRelative = (value: string): boolean => /%|stretch|available/.test(value);

/** Padding and border on an axis, as terms of a sum. */
function edgeTerms(box: Declarations, axis: Axis): string[] {
  const isDrawn = (name: string): boolean => box[name.replace('-width', '-style')] !== 'none';
  return edgesOn(axis)
    .filter(isDrawn)
    .map((name) => box[name])
    .filter((value) => value !== '0px');
}

/** The child's ratio of width to height, or NaN. */
function ratioOf({ box, natural }: ChildStyle): number {
  const [width, height = 1] = box['aspect-ratio'].match(/[\d.]+/g)?.map(Number) ?? [NaN];
  const own = natural ? natural.width / natural.height : NaN;
  return (box['aspect-ratio'].includes('auto') && own) || width / height;
}

function movePlacing({ box, natural }: ChildStyle, { host, child }: HostBox): void {
  for (const name of COPIED) host[name] = box[name];
  for (const [name, idle] of Object.entries(PLACING)) {
    if (!box[name] || box[name] === idle) continue;
    host[name] = box[name];
    child[name] = idle;
  }
  // A wrapper may be what its image is placed in.
  if (child.position && !natural) child.position = 'relative';
  // Text flows around the host's outline.
  if (box['shape-outside']?.includes('-box')) host['border-radius'] = box['border-radius'];
  child['vertical-align'] = 'top';
  child['view-transition-name'] = 'none';
}

/** `isItem` says that a flex or grid container has its say in the host's size. */
function moveSizing(
  { box, hostIsSized }: ChildStyle,
  axis: Axis,
  isItem: boolean,
  { host, child }: HostBox,
): void {
  const names = sizesOn(axis);
  if (!isItem && !names.some((name) => isRelative(box[name]))) return;
  const edges = box['box-sizing'] === 'border-box' ? [] : edgeTerms(box, axis);
  const filling = edges.length ? `calc(${['100%', ...edges].join(' - ')})` : '100%';
  for (const name of names) {
    const value = box[name];
    host[name] = edges.length && /\d/.test(value) ? `calc(${[value, ...edges].join(' + ')})` : value;
    if (isRelative(value)) child[name] = filling;
  }
  if (isItem && !hostIsSized) child[axis.size] = filling;
}

function fillingWidth(box: Declarations): string {
  const margins = [box['margin-left'], box['margin-right']].filter((margin) => /\d/.test(margin));
  return `calc(${['100%', ...margins].join(' - ')})`;
}

/** What an image does by nature, and a plain box has to be told. */
function imitateReplacedElement(
  style: ChildStyle,
  natural: Size,
  container: 'flex' | 'grid' | undefined,
  result: HostBox,
): void {
  const { box, parent } = style;
  const { host } = result;
  const isOutOfFlow = /absolute|fixed/.test(box.position);
  const isStretched = (own: string, parents: string): boolean =>
    (own === 'auto' ? parents : own) === 'stretch';
  const wouldFillWidth =
    container === 'grid'
      ? !isStretched(box['justify-self'], parent.justifyItems)
      : !container && host.display === 'block';
  if (style.fillsWidth) host.width = fillingWidth(box);
  else if (wouldFillWidth && (host.width ?? 'auto') === 'auto') host.width = 'fit-content';
  if (container === 'grid' && box['align-self'] === 'auto' && parent.alignItems === 'normal')
    host['align-self'] = 'start';

  // The image may stay inline, in a line that is no more than it.
  result.inner = { 'line-height': '0', 'text-align': 'start', 'text-indent': '0' };

  const ratio = ratioOf(style);
  const hasEdges = AXES.some((axis) => edgeTerms(box, axis).length);
  const limitsHeight = /\d/.test(box['max-height']) || /[1-9]/.test(box['min-height']);
  const isInRow = container === 'flex' && parent.flexDirection.startsWith('row');
  const hasOwnWidth = box.width !== 'auto' || (isInRow && box['flex-basis'] !== 'auto');
  if (host.height && ratio && !hasEdges && (limitsHeight || !hasOwnWidth)) {
    host['aspect-ratio'] = String(ratio);
    if (host['min-height'] === 'auto' && (isInRow || container !== 'flex')) host['min-height'] = '0px';
  } else if (
    isOutOfFlow &&
    box.top !== 'auto' &&
    box.bottom !== 'auto' &&
    (host.height ?? 'auto') === 'auto'
  ) {
    host.height = 'fit-content';
    // WebKit resolves a percentage of that to 0.
    result.inner.height = 'auto';
  }

  // A child with a width in percent can shrink to nothing, which the image could not always have done.
  if (!result.child.width || isRelative(box.height) || /\d/.test(box['max-height'])) return;
  const leastWidth = (box.height.endsWith('px') && parseFloat(box.height) * ratio) || natural.width;
  if (isInRow && box['min-width'] === 'auto')
    host['min-width'] =
      `min(${[`${leastWidth}px`, host.width, host['max-width']].filter((limit) => /\d/.test(limit))})`;
  else if (!isInRow && !isRelative(box.width) && !isRelative(box['max-width'])) result.strut = leastWidth;
}

function standingIn(style: ChildStyle): HostBox {
  const { box, natural, parent } = style;
  const result: HostBox = { host: {}, child: {}, strut: 0 };
  // Alt text flows like any other.
  if (style.isBroken && box.display === 'inline' && box.width === 'auto')
    return { ...result, host: { display: 'inline' } };
  result.host.display =
    box.display === 'none' ? 'none' : box.display.startsWith('inline') ? 'inline-block' : 'block';
  const isOutOfFlow = /absolute|fixed/.test(box.position);
  const container = isOutOfFlow
    ? undefined
    : (['flex', 'grid'] as const).find((kind) => parent.display.includes(kind));
  movePlacing(style, result);
  for (const axis of AXES) moveSizing(style, axis, !!container, result);
  if (natural) imitateReplacedElement(style, natural, container, result);
  else if (box.display === 'inline-block') result.child.display = 'block';
  return result;
}

function ownBox({ content: { kind }, settings, child }: StyleSnapshot): HostBox {
  if (child) return standingIn(child);
  // Layers need one box to lie in, which lines of text are not.
  const mayLayer = hasShapes(settings);
  const hosts: Record<typeof kind, Declarations> = {
    media: {},
    glass: { display: 'block', position: 'relative', isolation: 'isolate' },
    block: mayLayer ? { display: 'block', position: 'relative' } : { display: 'block' },
    inline: mayLayer ? { position: 'relative' } : { display: 'inline' },
  };
  return { host: hosts[kind], child: {}, strut: 0 };
}

export function boxFor(style: StyleSnapshot): HostBox {
  const box = ownBox(style);
  if (style.hasQuirkyHeight && !box.host.height) box.inner = { ...box.inner, height: 'inherit' };
  return box;
}
