import { css } from '@lit/reactive-element';

// `#content` is blurred by CSS unless a class says otherwise, so no state shows it sharp by default.
export const styles = css`
  :host {
    display: inline-block;
  }
  :host([hidden]) {
    display: none !important;
  }
  #root {
    display: contents;
    border-radius: inherit;
    background: inherit;
    object-fit: inherit;
    object-position: inherit;
    --gpu-blur-sigma: inherit;
  }
  #root.media {
    display: block;
    position: relative;
    height: 100%;
    background: none;
    line-height: 0;
    text-align: start;
    text-indent: 0;
    contain: layout;
  }
  #content {
    display: block;
    height: 100%;
    filter: blur(var(--fallback, 6px));
    object-fit: inherit;
    object-position: inherit;
  }
  .inline #content {
    display: inline;
  }
  .painted.media.bare #content {
    border-radius: inherit;
    overflow: clip;
  }
  .painted.media:not(.bare) #content {
    opacity: 0;
    filter: none;
  }
  .glass #content {
    display: contents;
  }
  img {
    display: block;
    width: 100%;
    height: 100%;
    object-fit: inherit;
    object-position: inherit;
  }
  #frame,
  #tint,
  #window,
  canvas,
  #sentinel {
    position: absolute;
    box-sizing: border-box;
    pointer-events: none;
  }
  #frame,
  #tint {
    display: none;
    top: 0;
    inset-inline-start: 0;
    border-radius: inherit;
  }
  #frame,
  #window {
    overflow: hidden;
  }
  .spill #frame {
    overflow: visible;
  }
  .painted #frame,
  .painted.glass #tint,
  .glass #frame {
    display: block;
  }
  .glass #frame,
  #tint {
    inset: 0;
    z-index: -1;
  }
  #tint {
    background: inherit;
  }
  .glass:not(.painted) #frame {
    -webkit-backdrop-filter: blur(var(--fallback));
    backdrop-filter: blur(var(--fallback));
  }
  .painted.media.bare #frame,
  :not(.painted) > #frame > #window {
    display: none;
  }
  canvas {
    image-rendering: auto;
  }
  #sentinel {
    --gpu-blur-sigma: inherit;
    transition: --gpu-blur-sigma 1ms step-start;
    transition-behavior: allow-discrete;
  }
`;
