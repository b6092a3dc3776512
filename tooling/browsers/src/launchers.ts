import type { BrowserLauncher, TestRunnerPlugin } from '@web/test-runner';
import { chromeLauncher } from '@web/test-runner-chrome';
import { webdriverLauncher } from '@web/test-runner-webdriver';
import type { Browser } from 'webdriverio';
import { display } from './display.js';
import {
  isWebKit,
  launchOptions,
  type PuppeteerStack,
  type Setup,
  type Stack,
  type WebKitStack,
} from './stacks.js';
import { startWebKitDriver } from './webkit.js';

type Point = [x: number, y: number];

/** What a person at the screen can do and a page cannot. Tests reach these by `executeServerCommand`. */
interface User {
  /** The viewport, as a PNG in base 64. */
  screenshot(): Promise<string>;
  /** A part of the X display, likewise. Firefox's own screenshots lack backdrop filters, and WebKit's the full screen. */
  display(geometry: string): Promise<string>;
  point(at: Point): Promise<unknown>;
  click(at: Point): Promise<unknown>;
  /** Emulates a ratio, and says whether this browser can. */
  'pixel-ratio'(ratio: number): Promise<{ emulated: boolean }>;
}

export interface TestBrowser {
  launcher: BrowserLauncher;
  userOf(sessionId: string): User;
  close?(): void;
}

async function startPuppeteer(stack: PuppeteerStack, setup: Setup): Promise<TestBrowser> {
  const launcher = chromeLauncher({
    // Reporting each module's request to Puppeteer costs more than loading it.
    launchOptions: { ...(await launchOptions(stack, setup)), networkEnabled: false },
    async createPage({ context }) {
      const page = await context.newPage();
      // The runner sets a viewport, which would emulate a ratio of 1.
      return setup.pixelRatio ? Object.assign(page, { setViewport: () => Promise.resolve() }) : page;
    },
  });
  return {
    launcher,
    userOf(sessionId) {
      const page = launcher.getPage(sessionId);
      return {
        screenshot: () =>
          page.screenshot({
            encoding: 'base64',
            captureBeyondViewport: false,
            optimizeForSpeed: stack !== 'firefox' || undefined,
          }),
        display,
        point: ([x, y]) => page.mouse.move(x, y),
        click: ([x, y]) => page.mouse.click(x, y),
        'pixel-ratio': (deviceScaleFactor) =>
          page.setViewport({ width: 800, height: 600, deviceScaleFactor }).then(() => ({ emulated: true })),
      };
    },
  };
}

async function startWebKit(stack: WebKitStack, setup: Setup): Promise<TestBrowser> {
  const { options, close } = await startWebKitDriver(stack, setup);
  const launcher = webdriverLauncher(options);
  return {
    launcher,
    close,
    userOf: (sessionId) => ({
      // The launcher's own screenshot is of one element, and scrolls to it.
      screenshot: () => (launcher as unknown as { driver: Browser }).driver.takeScreenshot(),
      display,
      point: ([x, y]) => launcher.sendMouseMove(sessionId, Math.round(x), Math.round(y)),
      click: ([x, y]) => launcher.sendMouseClick(sessionId, Math.round(x), Math.round(y)),
      'pixel-ratio': () => Promise.resolve({ emulated: false }),
    }),
  };
}

export function startBrowser(stack: Stack, setup: Setup): Promise<TestBrowser> {
  return isWebKit(stack) ? startWebKit(stack, setup) : startPuppeteer(stack, setup);
}

export function userCommands(browser: TestBrowser): TestRunnerPlugin {
  return {
    name: 'user-commands',
    async executeCommand({ command, payload, session }) {
      const user = browser.userOf(session.id);
      if (!Object.hasOwn(user, command)) return undefined;
      // The runner reads no answer as no such command.
      return (await user[command as keyof User](payload as never)) ?? true;
    },
  };
}
