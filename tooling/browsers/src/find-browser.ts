import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, join } from 'node:path';
import {
  Browser,
  detectBrowserPlatform,
  getInstalledBrowsers,
  install,
  resolveBuildId,
} from '@puppeteer/browsers';

const CHROMIUM_COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'];
const CHROMIUM_PATHS = [
  '/usr/bin/chromium',
  '/snap/bin/chromium',
  '/opt/google/chrome/chrome',
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
];

export const isRoot = (): boolean => process.getuid?.() === 0;

function locate(variable: string, commands: string[], paths: string[]): string | undefined {
  const chosen = process.env[variable];
  if (chosen && !existsSync(chosen)) throw new Error(`${variable} is ${chosen}, but there is no such file.`);
  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = commands.flatMap((command) => folders.map((folder) => join(folder, command)));
  return chosen || [...onPath, ...paths].find((path) => existsSync(path));
}

async function downloadChromium(): Promise<string> {
  const cacheDir = join(homedir(), '.cache', 'gpu-blur');
  const [cached] = await getInstalledBrowsers({ cacheDir });
  if (cached) return cached.executablePath;
  const platform = detectBrowserPlatform();
  if (!platform) throw new Error('No Chromium download exists for this platform. Set CHROME_PATH.');
  console.log(`No Chromium found: downloading one into ${cacheDir}`);
  const buildId = await resolveBuildId(Browser.CHROME, platform, 'stable');
  return (await install({ browser: Browser.CHROME, buildId, cacheDir })).executablePath;
}

/** Finds Chromium. If there is none, installs Debian's package (as root on Debian) or downloads a build. */
export async function findChromium(): Promise<string> {
  const found = locate('CHROME_PATH', CHROMIUM_COMMANDS, CHROMIUM_PATHS);
  if (found) return found;
  if (!isRoot() || !existsSync('/etc/debian_version')) return downloadChromium();
  console.log("No Chromium found: installing Debian's package");
  execSync('apt-get update -qq && apt-get install -y -qq --no-install-recommends chromium', {
    stdio: 'inherit',
    env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
  });
  return '/usr/bin/chromium';
}

export function findFirefox(): string {
  const found = locate(
    'FIREFOX_PATH',
    ['firefox-esr', 'firefox'],
    ['/Applications/Firefox.app/Contents/MacOS/firefox'],
  );
  if (!found) throw new Error('No Firefox found. Install it or set FIREFOX_PATH.');
  return found;
}

/** The paths of WebKitGTK's WebDriver server and of MiniBrowser, which that server controls. */
export function findWebKit(): { driver: string; browser: string } {
  const driver = locate('WEBKIT_DRIVER_PATH', ['WebKitWebDriver'], []);
  const paths = ['x86_64', 'aarch64'].map((cpu) => `/usr/lib/${cpu}-linux-gnu/webkit2gtk-4.1/MiniBrowser`);
  const browser = locate('WEBKIT_PATH', [], paths);
  if (!driver || !browser)
    throw new Error(
      'No WebKitGTK found. Install webkit2gtk-driver, or set WEBKIT_DRIVER_PATH and WEBKIT_PATH.',
    );
  return { driver, browser };
}
