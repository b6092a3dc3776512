// The script that runs the tests in a browser, for both the benchmark's page and the command line.
import { describeDevice } from './device.js';
import { GPU_SUITES, skiaRaster } from './gpu/suites.js';
import { onProgress } from './progress.js';
import { tidy, type Table } from './results.js';

export type GpuSuite = keyof typeof GPU_SUITES;

/** Without a name, the table is empty and only describes the device. */
async function runSuite(name?: GpuSuite): Promise<Table> {
  const device = describeDevice();
  if (!device) throw new Error('This browser has no WebGL2.');
  return { ...device, rows: name ? tidy(await GPU_SUITES[name]()) : [] };
}

export const benchmark = { runSuite, skiaRaster, onProgress };
Object.assign(window, { benchmark });
