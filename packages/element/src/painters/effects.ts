// Loaded only for an angle, or for one of the methods lens, zoom, spin and pixelate.
export { GL_EFFECTS } from '@gpu-blur/webgl/internal/effects.js';
