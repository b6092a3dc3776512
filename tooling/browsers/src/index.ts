export { launch, launchOptions, selectedStacks, type Stack } from './stacks.js';
export { sharedDataFolder } from './shared-data.js';
