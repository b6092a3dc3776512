import { conformance } from '@gpu-blur/testing';
import { ownDevice, throughRenderer } from '../own-device.js';

const blur = throughRenderer(await ownDevice());

describe('conformance of BlurRenderer (long)', () => conformance(it, blur));
