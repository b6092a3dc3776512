// Finds or installs Chromium before the test suites start, so that two suites never download it at once.
import { findChromium } from './find-browser.js';

console.log(`Testing with ${await findChromium()}`);
