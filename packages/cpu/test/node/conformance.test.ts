import { blurPixels } from '@gpu-blur/cpu';
import { conformance } from '@gpu-blur/testing';
import { it } from 'vitest';

// As in the browsers, the long cases run where stacks are named, which CI does.
const runsLong = !!process.env.BLUR_BROWSERS;

conformance((name, run) => it.runIf(runsLong || !name.includes('(long)'))(name, run, 120_000), blurPixels);
