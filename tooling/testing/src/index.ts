import type { Test } from './conformance/cases.js';
import { classicConformance } from './conformance/classic.js';
import { effectConformance } from './conformance/effects.js';
import { gaussianConformance } from './conformance/gaussian.js';
import { motionConformance } from './conformance/motion.js';
import { resizeConformance } from './conformance/resize.js';
import { varyingConformance } from './conformance/varying.js';
import { windowConformance } from './conformance/windows.js';
import type { Blur } from './expectations.js';

export { EDGES, METHODS } from './conformance/cases.js';
export { EFFECTS } from './conformance/effects.js';
export { errorCeiling } from './error-ceiling.js';
export * from './expectations.js';
export { figure } from './figure.js';
export * from './images.js';
export * from './worst-case.js';

/** The cases that every back end must pass. */
export function conformance(test: Test, blur: Blur): void {
  gaussianConformance(test, blur);
  classicConformance(test, blur);
  varyingConformance(test, blur);
  motionConformance(test, blur);
  resizeConformance(test, blur);
  windowConformance(test, blur);
  effectConformance(test, blur);
}
export * from './fields.js';
