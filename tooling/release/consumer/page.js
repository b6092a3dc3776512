import { blurPixelsAsync } from '@gpu-blur/cpu';
import '@gpu-blur/element';
import '@gpu-blur/element/cloak.css';
import { BlurRenderer, blurToImageData } from '@gpu-blur/webgl';
import { createElement } from 'react';
import { createRoot } from 'react-dom/client';
import * as THREE from 'three';
import { errorOf, height, picture, width } from './picture.js';

async function inReact() {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  canvas.getContext('2d').putImageData(new ImageData(picture.data, width), 0, 0);
  const image = createElement('img', { src: canvas.toDataURL(), alt: '' });
  const root = createRoot(document.getElementById('root'));
  const errors = [];
  for (const sigma of [2, [4, 1]]) {
    const { target } = await new Promise((done) =>
      root.render(createElement('gpu-blur', { sigma, 'onblur-render': done }, image)),
    );
    errors.push(
      errorOf(
        target.shadowRoot.querySelector('canvas').getContext('2d').getImageData(0, 0, width, height),
        sigma,
      ),
    );
  }
  return errors;
}

/** Two frames, since the second shows whether three.js still finds the state that it left. */
function inThree() {
  const renderer = new THREE.WebGLRenderer();
  renderer.setSize(width, height);
  const map = Object.assign(new THREE.DataTexture(new Uint8Array(picture.data), width, height), {
    needsUpdate: true,
  });
  const scene = new THREE.Scene().add(
    new THREE.Mesh(new THREE.PlaneGeometry(2, 2), new THREE.MeshBasicMaterial({ map, transparent: true })),
  );
  const camera = new THREE.OrthographicCamera(-1, 1, 1, -1, -1, 1);
  const target = new THREE.WebGLRenderTarget(width, height);
  const gl = renderer.getContext();
  const blurrer = new BlurRenderer(gl);
  return [3, 12].map((sigma) => {
    renderer.setRenderTarget(target);
    renderer.render(scene, camera);
    renderer.setRenderTarget(null);
    blurrer.render(
      { texture: renderer.properties.get(target.texture).__webglTexture, width, height, flipY: true },
      null,
      { sigma },
    );
    const data = new Uint8Array(picture.data.length);
    gl.readPixels(0, 0, width, height, gl.RGBA, gl.UNSIGNED_BYTE, data);
    return errorOf({ data, width, height }, sigma);
  });
}

async function run() {
  const functions = [
    await blurToImageData(picture, { sigma: 7 }),
    await blurPixelsAsync(picture, { sigma: 7 }),
  ];
  return [...functions.map((result) => errorOf(result, 7)), ...(await inReact()), ...inThree()];
}

window.errors = run();
