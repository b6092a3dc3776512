import { exec } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { DAWN_ENVIRONMENT } from '@gpu-blur/browsers';
import { afterAll } from 'vitest';

// What pnpm has put into the environment would make npm act as part of this workspace.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) =>
      !/^(npm_(package|lifecycle|command|execpath|config_(user_agent|verify|recursive|dir|local_prefix|call|package))|pnpm_|NODE_(PATH|ENV))/i.test(
        name,
      ),
  ),
);

/** A user's project, outside the checkout. */
export function useProject() {
  const folder = mkdtempSync(join(tmpdir(), 'gpu-blur-user-'));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  const project = {
    folder,
    env: { ...env, ...DAWN_ENVIRONMENT, NEXT_TELEMETRY_DISABLED: '1' },
    write(name, content) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), content);
    },
    async run(command) {
      const { stdout } = await promisify(exec)(command, { cwd: folder, env: project.env }).catch((error) =>
        Promise.reject(new Error(`${error.message}\n${error.stdout}`)),
      );
      return stdout;
    },
  };
  return project;
}
