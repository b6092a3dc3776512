// Gets a Chromium before the test suites start, so that two of them never fetch one at once.
import { findChromium } from './find-browser.js';

console.log(`Testing with ${await findChromium()}`);
