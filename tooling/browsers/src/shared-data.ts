import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

export const REPOSITORY_ROOT = fileURLToPath(new URL('../../..', import.meta.url));

/** The folder of outside test pictures, or undefined where there is none. */
export function sharedDataFolder(): string | undefined {
  const folder = resolve(REPOSITORY_ROOT, process.env.BLUR_TEST_DATA ?? '../shared/data');
  return existsSync(folder) ? folder : undefined;
}
