import { WebGLRenderer } from 'three';
import { DEMO_SIZE } from './demo';
import { knotScene, type KnotScene } from './knot-scene';

export interface ThreeScene extends KnotScene {
  renderer: WebGLRenderer;
}

export function threeScene(canvas: HTMLCanvasElement): ThreeScene {
  const renderer = new WebGLRenderer({ canvas });
  renderer.setPixelRatio(devicePixelRatio);
  renderer.setSize(DEMO_SIZE.width, DEMO_SIZE.height, false);
  return { renderer, ...knotScene() };
}

export function close({ renderer }: ThreeScene): void {
  renderer.dispose();
  renderer.forceContextLoss();
}
