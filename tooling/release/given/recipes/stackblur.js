import * as StackBlur from 'stackblur-canvas';
import { loadPhoto, pixelsOn } from './photo.js';

window.ready = loadPhoto();
window.draw = (radius) => {
  const canvas = document.createElement('canvas');
  StackBlur.image(window.image, canvas, radius);
  return pixelsOn(canvas);
};
