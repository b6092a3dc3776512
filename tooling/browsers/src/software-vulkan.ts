import { existsSync } from 'node:fs';

/** Debian's Chromium brings a Vulkan driver that needs no GPU. */
const SWIFTSHADER = '/usr/lib/chromium/vk_swiftshader_icd.json';

/** The environment in which WebGPU runs in Node. Without that driver it is empty, and Dawn uses the machine's GPU. */
export const DAWN_ENVIRONMENT: Record<string, string> = existsSync(SWIFTSHADER)
  ? { VK_ICD_FILENAMES: SWIFTSHADER }
  : {};
