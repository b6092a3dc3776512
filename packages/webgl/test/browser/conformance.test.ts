import { conformance } from '@gpu-blur/testing';
import { blurToImageData } from '@gpu-blur/webgl';
import { throughBitmap, throughRenderer } from './entry-points.js';
import { watchPool } from './poison.js';

describe('conformance of', () => {
  beforeEach(watchPool());
  describe('blurToImageData', () => conformance(it, blurToImageData));
  describe('blur (long)', () => conformance(it, throughBitmap));
  describe('BlurRenderer (long)', () => conformance(it, throughRenderer()));
});
