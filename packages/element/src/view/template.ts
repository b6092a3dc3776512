// White space between tags would show as spaces beside inline content, so no template here has any.
import type { BackdropLayer } from '@gpu-blur/math';
import type { Pair } from '@gpu-blur/math/internal';
import { html, nothing, type TemplateResult } from 'lit';
import { SIGMA_PROPERTY } from '../observers/css-sigma.js';
import { backdropFilter } from '../presentation/cover.js';
import type { Declarations, Settings } from '../element/types.js';
import type { View } from './view.js';

/** WebKit notices a change of the inherited value only on an element with an inline style. */
const SENTINEL_STYLE = `${SIGMA_PROPERTY}:inherit`;

/** For the `style` property, which a content security policy allows where it forbids the attribute. */
function inline(declarations: Declarations = {}): string {
  return Object.entries(declarations)
    .map(([name, value]) => `${name}:${value};`)
    .join('');
}

function layer({ style }: BackdropLayer): TemplateResult {
  return html`<div class="layer" .style=${inline(style)}></div>`;
}

function canvasWindow({ placement, painting, canvas, canvasFilter = 'none' }: View): TemplateResult {
  const placed = html`<div id="placement" .style=${inline(painting?.placement)}>${canvas}</div>`;
  return html`<div id="window" .style=${inline({ ...placement?.window, filter: canvasFilter })}>${placed}</div>`;
}

function framed({ placement }: View, inner: unknown): unknown {
  const frames = (placement?.frames ?? []).reduceRight(
    (nested, frame) => html`<div class="frame" .style=${inline(frame)}>${nested}</div>`,
    inner,
  );
  const track = placement?.scrollTrack;
  return track ? html`<div id="track" .style=${inline(track)}>${frames}</div>` : frames;
}

function blurOf(view: View): unknown {
  const { look, painting, sigma, hasFrostLayer, isFullScreen } = view;
  if (look === 'painted') return isFullScreen ? nothing : framed(view, canvasWindow(view));
  if (look === 'layered') return framed(view, painting?.layers?.map(layer));
  if (!hasFrostLayer) return nothing;
  const frost = backdropFilter(`blur(${Math.max(...sigma)}px)`);
  return html`<div class="layer" id="even" .style=${inline(frost)}></div>`;
}

function axesFilter([x, y]: Pair): TemplateResult {
  // The filter's region is in shares of the box, and has to hold the blur of a single line of text.
  return html`<svg>
    <filter id="axes" x="-100%" y="-200%" width="300%" height="500%" color-interpolation-filters="sRGB">
      <feGaussianBlur stdDeviation="${x} ${y}"></feGaussianBlur>
    </filter>
  </svg>`;
}

/**
 * html2canvas knows no filters, so it is told to leave out what they hide. The overlay is a popover, since only
 * the top layer shows behind a video in full screen.
 */
export function template(view: View, image?: Pick<Settings, 'src' | 'alt' | 'crossOrigin'>): TemplateResult {
  const { kind, look, sigma, strut, isHiding, isFullScreen } = view;
  const strongest = Math.max(...sigma);
  const hasAxes = sigma[0] !== sigma[1];
  const filters = {
    '--even': `blur(${strongest}px)`,
    '--filter': strongest ? (hasAxes ? 'url(#axes)' : 'var(--even)') : 'none',
  };
  const ownImage = image
    ? html`<img crossorigin=${image.crossOrigin ?? nothing} alt=${image.alt ?? nothing} src=${image.src ?? nothing} />`
    : nothing;
  const fullScreenBlur = isFullScreen && look === 'painted' ? canvasWindow(view) : nothing;
  const parts = [
    strut ? html`<div id="strut"><div .style=${`width:${strut}px`}></div></div>` : nothing,
    html`<div id="content" ?data-html2canvas-ignore=${isHiding}><slot></slot>${ownImage}</div>`,
    html`<div id="blur" aria-hidden="true">${blurOf(view)}${hasAxes ? axesFilter(sigma) : nothing}</div>`,
    html`<div id="tint"></div>`,
    html`<div id="fullscreen-overlay" popover="manual" aria-hidden="true" ?hidden=${!isFullScreen}>${fullScreenBlur}</div>`,
  ];
  const root = html`<div
    id="root"
    data-kind=${kind}
    data-look=${look}
    ?data-rounded=${view.placement?.isRounded}
    ?data-clipped=${view.isClipped}
    ?data-controls=${view.hasControls}
    ?data-uncovered=${!view.coverHolds}
    .style=${inline({ ...filters, ...view.inner })}
  >${parts}</div>`;
  return html`${root}<div id="sentinel" .style=${SENTINEL_STYLE}></div>`;
}
