import { blurPixels } from '@gpu-blur/cpu';
import { conformance } from '@gpu-blur/testing';
import { RUNS_LONG } from '@gpu-blur/testing/long';
import { it } from 'vitest';

conformance((name, run) => it.runIf(RUNS_LONG || !name.includes('(long)'))(name, run, 120_000), blurPixels);
