import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

export const REPOSITORY_ROOT = fileURLToPath(new URL('../../..', import.meta.url));

/** The folder of shared test images, which are not in the repository. Undefined if it does not exist. */
export function sharedDataFolder(): string | undefined {
  const folder = resolve(REPOSITORY_ROOT, process.env.BLUR_TEST_DATA ?? '../shared/data');
  return existsSync(folder) ? folder : undefined;
}
