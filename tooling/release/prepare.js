// Builds the package `gpu-blur` when npm installs this repository from git. Plain JavaScript, since
// nothing is built yet. Under pnpm, which runs this after every install, it does nothing.
import { execSync } from 'node:child_process';

if (!process.env.npm_config_user_agent?.startsWith('pnpm')) {
  const pnpm = (command) =>
    execSync(`npx -y pnpm@10.34.9 ${command}`, {
      stdio: ['ignore', process.stderr, 'inherit'],
      env: { ...process.env, CI: 'true' },
    });
  // The docs, the benchmark and their peers are most of the workspace, and the package needs none of them.
  pnpm('install --frozen-lockfile --prod=false --filter . --filter "{./packages/*}..."');
  pnpm('run assemble');
}
