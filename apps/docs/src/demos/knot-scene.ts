import {
  Color,
  DirectionalLight,
  HemisphereLight,
  Mesh,
  MeshBasicMaterial,
  MeshStandardMaterial,
  PerspectiveCamera,
  Scene,
  SphereGeometry,
  TorusKnotGeometry,
} from 'three';
import { DEMO_SIZE } from './demo';

const LAMPS = 14;

export interface KnotScene {
  scene: Scene;
  camera: PerspectiveCamera;
}

/** A lit knot among lamps that are brighter than white. */
export function knotScene(): KnotScene {
  const { width, height } = DEMO_SIZE;
  const camera = new PerspectiveCamera(35, width / height);
  camera.position.z = 7;
  const sun = new DirectionalLight('white', 2.5);
  sun.position.set(1, 2, 3);
  const knot = new Mesh(
    new TorusKnotGeometry(1, 0.32, 120, 16),
    new MeshStandardMaterial({ color: 'coral', roughness: 0.3 }),
  );
  const scene = new Scene().add(knot, sun, new HemisphereLight('skyblue', 'indigo'));
  scene.background = new Color('#14122b');
  const bulb = new SphereGeometry(0.07);
  for (let index = 0; index < LAMPS; index++) {
    const color = new Color().setHSL(index / LAMPS, 0.9, 0.6).multiplyScalar(8);
    const lamp = new Mesh(bulb, new MeshBasicMaterial({ color }));
    lamp.position.set(9 * (index / (LAMPS - 1) - 0.5), 1.6 * Math.sin(2.4 * index), 0);
    scene.add(lamp);
  }
  return { scene, camera };
}
