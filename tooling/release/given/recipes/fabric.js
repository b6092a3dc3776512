import { setFilterBackend, StaticCanvas, WebGLFilterBackend } from 'fabric';
import { loadPhoto, pixelsOn } from './photo.js';

window.ready = loadPhoto().then(async ({ width, height }) => {
  const { photo } = await import('./fabric-sample.ts');
  const canvas = new StaticCanvas(undefined, { width, height });
  canvas.add(photo);
  canvas.centerObject(photo);

  window.draw = () => {
    canvas.renderAll();
    return pixelsOn(canvas.getElement());
  };
  window.setSigma = (sigma) => {
    photo.filters[0].sigma = sigma;
    photo.applyFilters();
  };
  window.saveAndLoad = async () => void (await canvas.loadFromJSON(JSON.stringify(canvas)));
  window.useWebgl = () => setFilterBackend(new WebGLFilterBackend());
});
