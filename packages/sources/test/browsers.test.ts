import { afterEach, expect, it, vi } from 'vitest';
import { isBlink, isGecko, isWebKitGtk } from '../src/browser.js';

const BLINK = 'AppleWebKit/537.36 (KHTML, like Gecko)';
const WEBKIT = 'AppleWebKit/605.1.15 (KHTML, like Gecko)';
const LINUX = 'Mozilla/5.0 (X11; Linux x86_64)';
const IPHONE = `Mozilla/5.0 (iPhone; CPU iPhone OS 17_5 like Mac OS X) ${WEBKIT}`;
const CHROME = `${BLINK} Chrome/126.0.0.0 Safari/537.36`;

/** Name, what it has to be taken for, platform and user agent. None has `userAgentData` or `vendor`, as in an insecure worker. */
const BROWSERS = [
  ['Chrome', 'blink', 'Linux x86_64', `${LINUX} ${CHROME}`],
  ['headless Chrome', 'blink', 'Linux x86_64', `${LINUX} ${BLINK} HeadlessChrome/126.0.0.0 Safari/537.36`],
  ['Edge', 'blink', 'Win32', `Mozilla/5.0 (Windows NT 10.0; Win64; x64) ${CHROME} Edg/126.0.0.0`],
  [
    'Android WebView',
    'blink',
    'Linux aarch64',
    `Mozilla/5.0 (Linux; Android 14; wv) ${BLINK} Version/4.0 Chrome/126.0.0.0 Mobile Safari/537.36`,
  ],
  ['Chrome on iOS', 'other', 'iPhone', `${IPHONE} CriOS/126.0.6478.54 Mobile/15E148 Safari/604.1`],
  [
    'Edge on iOS',
    'other',
    'iPhone',
    `${IPHONE} EdgiOS/126.0.2592.56 Version/17.0 Mobile/15E148 Safari/604.1`,
  ],
  ['Firefox on iOS', 'other', 'iPhone', `${IPHONE} FxiOS/127.0 Mobile/15E148 Safari/605.1.15`],
  [
    'Safari',
    'other',
    'MacIntel',
    `Mozilla/5.0 (Macintosh; Intel Mac OS X 10_15_7) ${WEBKIT} Version/17.5 Safari/605.1.15`,
  ],
  [
    'Firefox',
    'gecko',
    'Linux x86_64',
    'Mozilla/5.0 (X11; Linux x86_64; rv:128.0) Gecko/20100101 Firefox/128.0',
  ],
  [
    'Firefox on Android',
    'gecko',
    'Linux armv81',
    'Mozilla/5.0 (Android 14; Mobile; rv:128.0) Gecko/128.0 Firefox/128.0',
  ],
  ['WebKitGTK', 'gtk', 'Linux x86_64', `${LINUX} ${WEBKIT} Version/17.0 Safari/605.1.15`],
  [
    'WebKitGTK that poses as Chrome',
    'gtk',
    'Linux x86_64',
    `${LINUX} ${WEBKIT} Chrome/126.0.0.0 Version/17.0 Safari/605.1.15`,
  ],
];

afterEach(() => vi.unstubAllGlobals());

it.each(BROWSERS)('tells %s from the other browsers', (_, kind, platform, userAgent) => {
  vi.stubGlobal('navigator', { platform, userAgent });
  expect([isBlink(), isGecko(), isWebKitGtk()]).toEqual([kind === 'blink', kind === 'gecko', kind === 'gtk']);
});
