// Installs the project as a user would, outside the checkout. The git route takes the last commit.
import { exec } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { launch, REPOSITORY_ROOT, serve } from '@gpu-blur/browsers';
import { expect, it, onTestFinished } from 'vitest';

const TOOLS = 'vite@7 react@19 react-dom@19 three@0.187 typescript@6.0';

// What pnpm has put into the environment would make npm act as part of this workspace.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) =>
      !/^(npm_(package|lifecycle|command|execpath|config_(user_agent|verify|recursive|dir|local_prefix|call|package))|pnpm_|NODE_(PATH|ENV))/i.test(
        name,
      ),
  ),
);

const ROUTES = {
  tarballs: {
    async specifiers(folder) {
      await promisify(exec)(`pnpm --filter "./packages/*" pack --pack-destination "${folder}"`, {
        cwd: REPOSITORY_ROOT,
      });
      return readdirSync(folder)
        .filter((name) => name.endsWith('.tgz'))
        .map((name) => `./${name}`)
        .join(' ');
    },
    rename: (source) => source,
  },
  git: {
    specifiers: () => `git+${pathToFileURL(REPOSITORY_ROOT).href.replace(/\/$/, '')}`,
    rename: (source) =>
      source.replaceAll('@gpu-blur/element', 'gpu-blur').replaceAll('@gpu-blur/', 'gpu-blur/'),
  },
};

it.each(Object.keys(ROUTES))(
  'installed from %s, it blurs in Node, and in a Vite page with React and three.js',
  async (route) => {
    const folder = mkdtempSync(join(tmpdir(), 'gpu-blur-user-'));
    onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
    const run = async (command) =>
      (
        await promisify(exec)(command, { cwd: folder, env }).catch((error) =>
          Promise.reject(new Error(`${error.message}\n${error.stdout}`)),
        )
      ).stdout;
    const { specifiers, rename } = ROUTES[route];
    for (const name of readdirSync('consumer'))
      writeFileSync(join(folder, name), rename(readFileSync(join('consumer', name), 'utf8')));
    writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }');

    await run(`npm install --prefer-offline --no-audit ${await specifiers(folder)} ${TOOLS}`);
    const inNode = JSON.parse(await run('node node.js'));
    await run('npx tsc --noEmit --strict --module nodenext --target es2022 types.ts');
    await run('npx vite build');

    const [server, browser] = await Promise.all([serve(join(folder, 'dist')), launch('swiftshader')]);
    onTestFinished(() => (server.close(), browser.close()));
    const page = await browser.newPage();
    await page.goto(server.origin);
    const errors = [...inNode, ...(await page.evaluate(() => window.errors))];
    expect(errors).toHaveLength(8);
    expect(Math.max(...errors)).toBeLessThanOrEqual(2);
  },
);
