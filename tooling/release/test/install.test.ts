// Installs the project as a user would, outside the checkout. The git route takes the last commit.
import { exec } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { defaultStack, launch, REPOSITORY_ROOT, serve } from '@gpu-blur/browsers';
import { beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { MANUAL_TOOLS, testTheManual } from './manual.js';
import { useProject } from './project.js';
import { RECIPE_TOOLS, testTheRecipes } from './recipes.js';
import { testTheRuntimes, useRuntimes } from './runtimes.js';

const TOOLS = 'vite@7 react@19 react-dom@19 three@0.187 typescript@6.0';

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
      source
        .replaceAll('@gpu-blur/element', 'gpu-blur')
        .replace(/@gpu-blur\/(engines\/|compat\/)?/g, 'gpu-blur/'),
  },
};

const runtimes = useRuntimes();

describe.each(Object.keys(ROUTES))('installed from %s', (route) => {
  const project = useProject();
  const { folder, write, run } = project;
  const { specifiers, rename } = ROUTES[route];
  const hasManual = route === 'git';
  beforeAll(async () => {
    for (const name of readdirSync('consumer'))
      write(name, rename(readFileSync(join('consumer', name), 'utf8')));
    write('package.json', '{ "private": true, "type": "module" }');
    await run(
      `npm install --prefer-offline --no-audit ${await specifiers(folder)} ${TOOLS} ${hasManual ? `${MANUAL_TOOLS} ${RECIPE_TOOLS}` : ''}`,
    );
  }, 900_000);

  it('has types, also for the old resolution', async () => {
    const check = 'npx tsc --noEmit --strict --target es2022 types.ts';
    await run(`${check} --module nodenext`);
    await run(`${check} --module esnext --moduleResolution node --ignoreDeprecations 6.0`);
  });

  it('blurs in Node, and in a Vite page with React and three.js', async () => {
    const inNode = JSON.parse(await run('node node.js'));
    await run('npx vite build');

    const [server, browser] = await Promise.all([serve(join(folder, 'dist')), launch(await defaultStack())]);
    onTestFinished(() => (server.close(), browser.close()));
    const page = await browser.newPage();
    await page.goto(server.origin);
    const errors = [...inNode, ...(await page.evaluate(() => window.errors))];
    expect(errors).toHaveLength(9);
    expect(Math.max(...errors)).toBeLessThanOrEqual(2);
  });

  testTheRuntimes(project, runtimes);

  if (hasManual) {
    testTheManual(project);
    testTheRecipes(project);
  }
});
