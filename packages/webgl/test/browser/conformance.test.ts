import { conformance } from '@gpu-blur/testing';
import { blurToImageData } from '@gpu-blur/webgl';
import { watchPool } from './poison.js';

describe('conformance', () => {
  beforeEach(watchPool());
  conformance(it, blurToImageData);
});
