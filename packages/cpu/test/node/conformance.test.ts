import { blurPixels } from '@gpu-blur/cpu';
import { conformance } from '@gpu-blur/testing';
import { it } from 'vitest';

conformance((name, run) => it(name, run, 120_000), blurPixels);
