import { conformance } from '@gpu-blur/testing';
import { blurToImageData } from '@gpu-blur/webgl';

describe('conformance', () => conformance(it, blurToImageData));
