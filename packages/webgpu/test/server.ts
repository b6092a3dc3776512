// WebGPU runs on SwiftShader under every Chromium stack.
export const oneChromiumIsEnough = true;
export const webgpu = 'required';
