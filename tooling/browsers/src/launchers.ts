import type { BrowserLauncher, TestRunnerPlugin } from '@web/test-runner';
import { chromeLauncher } from '@web/test-runner-chrome';
import { webdriverLauncher } from '@web/test-runner-webdriver';
import type { Browser } from 'webdriverio';
import { captureDisplay } from './display.js';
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

/** Actions that a page cannot perform on itself. Tests call them through `executeServerCommand`. */
interface Commands {
  /** The viewport, as a PNG in base 64. */
  screenshot(): Promise<string>;
  /** Captures the X display, since Firefox's screenshots omit backdrop filters and WebKit's omit full-screen content. */
  display(geometry: string): Promise<string>;
  point(at: Point): Promise<unknown>;
  click(at: Point): Promise<unknown>;
  /** Emulates a device pixel ratio. `emulated` is false if this browser cannot. */
  'pixel-ratio'(ratio: number): Promise<{ emulated: boolean }>;
}

export interface TestBrowser {
  launcher: BrowserLauncher;
  commandsFor(sessionId: string): Commands;
  close?(): void;
}

async function startPuppeteer(stack: PuppeteerStack, setup: Setup): Promise<TestBrowser> {
  const launcher = chromeLauncher({
    // Reporting each module's request to Puppeteer costs more than loading it.
    launchOptions: { ...(await launchOptions(stack, setup)), networkEnabled: false },
    async createPage({ context }) {
      const page = await context.newPage();
      // The runner calls `setViewport`, which would replace the real pixel ratio with an emulated 1.
      return setup.pixelRatio ? Object.assign(page, { setViewport: () => Promise.resolve() }) : page;
    },
  });
  return {
    launcher,
    commandsFor(sessionId) {
      const page = launcher.getPage(sessionId);
      return {
        screenshot: () =>
          page.screenshot({
            encoding: 'base64',
            captureBeyondViewport: false,
            optimizeForSpeed: stack !== 'firefox' || undefined,
          }),
        display: captureDisplay,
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
    commandsFor: (sessionId) => ({
      // The launcher's own screenshot method captures one element, and scrolls the page to it.
      screenshot: () => (launcher as unknown as { driver: Browser }).driver.takeScreenshot(),
      display: captureDisplay,
      point: ([x, y]) => launcher.sendMouseMove(sessionId, Math.round(x), Math.round(y)),
      click: ([x, y]) => launcher.sendMouseClick(sessionId, Math.round(x), Math.round(y)),
      'pixel-ratio': () => Promise.resolve({ emulated: false }),
    }),
  };
}

export function startBrowser(stack: Stack, setup: Setup): Promise<TestBrowser> {
  return isWebKit(stack) ? startWebKit(stack, setup) : startPuppeteer(stack, setup);
}

export function commandsPlugin(browser: TestBrowser): TestRunnerPlugin {
  return {
    name: 'browser-commands',
    async executeCommand({ command, payload, session }) {
      const commands = browser.commandsFor(session.id);
      if (!Object.hasOwn(commands, command)) return undefined;
      // The runner takes `undefined` to mean that the command does not exist.
      return (await commands[command as keyof Commands](payload as never)) ?? true;
    },
  };
}
