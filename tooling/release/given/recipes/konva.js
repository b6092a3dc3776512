import Konva from 'konva';
import { loadPhoto, pixelsOn } from './photo.js';

window.ready = loadPhoto().then(async ({ width, height }) => {
  const { node, GaussianBlur } = await import('./konva-sample.ts');
  const layer = new Konva.Layer().add(node);
  new Konva.Stage({ container: document.body, width, height }).add(layer);
  const filters = { ours: [GaussianBlur], konva: [Konva.Filters.Blur], none: [] };

  /** Without arguments, this draws the node as the sample has left it. */
  window.draw = ({ filter, blurRadius, pixelRatio } = {}) => {
    if (filter) node.filters(filters[filter]);
    if (blurRadius !== undefined) node.blurRadius(blurRadius);
    if (pixelRatio) {
      layer.getCanvas().setPixelRatio(pixelRatio);
      node.cache({ pixelRatio });
    }
    layer.draw();
    return pixelsOn(layer.getNativeCanvasElement());
  };
});
