import { addAfterEffect } from '@react-three/fiber';
import { createElement, StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { BlurredScene } from './fiber-sample.tsx';

const root = createRoot(document.body.appendChild(document.createElement('div')));

/** Settles after a few frames, since the composer and its passes are set up in effects. */
window.show = (sigma) => {
  root.render(createElement(StrictMode, null, createElement(BlurredScene, { sigma })));
  let frames = 0;
  return new Promise((done) => addAfterEffect(() => ++frames === 5 && done()));
};
