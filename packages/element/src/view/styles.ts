import { css } from 'lit';

export const styles = css`
  :host {
    display: inline-block;
  }
  :host([hidden]) {
    display: none !important;
  }
  #root,
  #blur {
    display: contents;
    border-radius: inherit;
  }
  #root {
    height: 100%;
    background: inherit;
  }
  #root,
  #content,
  img {
    object-fit: inherit;
    object-position: inherit;
  }
  img {
    display: block;
    min-width: 100%;
    max-width: 100%;
    height: inherit;
  }

  /* The content. HTML is blurred unless a state says otherwise; an image carries its own cover. */
  #content {
    display: block;
    height: inherit;
    filter: var(--filter);
    view-transition-scope: all;
  }
  :is([data-kind='inline'], [data-kind='text']) > #content {
    display: inline;
  }
  [data-kind='glass'] > #content {
    display: contents;
  }
  :is([data-look='layered'], [data-kind='text'], [data-kind='media']:not([data-uncovered])) > #content {
    filter: none;
  }
  [data-uncovered]:is([data-look='painted'], [data-look='blank']) > #content {
    opacity: 0;
  }
  #root[data-kind='media'] {
    display: block;
    background: none;
    contain: layout;
  }
  [data-look='sharp'][data-rounded] > #content {
    border-radius: inherit;
    overflow: clip;
  }
  [data-clipped] > #content {
    clip-path: inset(0);
  }
  /* Whatever z-index a child has, it stays under the blur. */
  :is([data-look='layered'], [data-look='painted']:not([data-controls])) > #content {
    isolation: isolate;
  }
  /* WebKit does not isolate an inline box. */
  [data-look='layered'][data-kind='inline'] > #content {
    display: block;
  }
  #strut {
    height: 0;
    overflow: hidden;
  }

  /* The blur. */
  #track,
  .frame,
  .layer,
  #window,
  #placement,
  canvas,
  svg,
  #tint,
  #sentinel {
    position: absolute;
    pointer-events: none;
  }
  #track,
  .frame,
  #placement,
  canvas,
  #even,
  #tint {
    inset: 0;
    width: 100%;
    height: 100%;
  }
  #track {
    border-radius: inherit;
  }
  #placement {
    transform-origin: 0 0;
  }
  canvas {
    image-rendering: auto;
  }
  svg {
    width: 0;
    height: 0;
  }
  :not([data-kind='media']) > #blur > .frame,
  #track > .frame,
  #even,
  #tint {
    border-radius: inherit;
    overflow: hidden;
  }
  [data-kind='glass'] > #blur > *,
  #tint {
    z-index: -1;
  }

  /* A canvas hides the host's background, so the glass is tinted again above it. */
  #tint {
    display: none;
    background: inherit;
  }
  [data-kind='glass'][data-look='painted'] > #tint {
    display: block;
  }
  #fullscreen-overlay {
    position: fixed;
    width: 100%;
    height: 100%;
    padding: 0;
    border: 0;
    overflow: hidden;
    background: black;
    pointer-events: none;
  }
  #sentinel,
  #sentinel::before {
    height: inherit;
    max-height: 0;
  }
  #sentinel {
    transition: --gpu-blur-sigma 1ms step-start;
    transition-behavior: allow-discrete;
  }

  /* Printers drop backdrop filters. */
  @media print {
    #root[data-look='layered']:not([data-kind='glass']) > #content {
      filter: var(--even);
    }
  }
`;
