// A lamp that is four times as bright as white, and a grey square that must not glow.
import * as THREE from 'three';

function square(x, brightness) {
  const color = new THREE.Color().setScalar(brightness);
  const mesh = new THREE.Mesh(new THREE.PlaneGeometry(20, 20), new THREE.MeshBasicMaterial({ color }));
  mesh.position.set(x, 100, 0);
  return mesh;
}

const renderer = new THREE.WebGLRenderer({ preserveDrawingBuffer: true });
renderer.setSize(320, 200);
document.body.append(renderer.domElement);
Object.assign(window, {
  renderer,
  scene: new THREE.Scene().add(square(80, 4), square(240, 0.5)),
  camera: new THREE.OrthographicCamera(0, 320, 200, 0, -1, 1),
});
window.ready = import('./bloom-sample.ts');
