export { defaultStack, launch, selectedStacks, type Stack } from './stacks.js';
export { REPOSITORY_ROOT, sharedDataFolder } from './shared-data.js';
export { serve } from './serve.js';
export { DAWN_ENVIRONMENT } from './software-vulkan.js';
