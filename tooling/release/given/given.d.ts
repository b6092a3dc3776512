// What the manual's samples take for granted. given.js makes them.
declare const image: HTMLImageElement,
  video: HTMLVideoElement,
  slider: HTMLInputElement,
  file: File,
  imageData: ImageData;
declare const context2d: CanvasRenderingContext2D,
  gl: WebGL2RenderingContext,
  texture: WebGLTexture,
  framebuffer: WebGLFramebuffer;
declare const renderer: import('three').WebGLRenderer,
  scene: import('three').Scene,
  camera: import('three').Camera;
declare const device: GPUDevice, input: GPUTexture, output: GPUTexture;
declare const segmenter: {
  segment(frame: unknown): Promise<{ confidence: Float32Array; width: number; height: number }>;
};
declare const blurred: import('gpu-blur/webgl').BlurredTrack,
  oldCamera: MediaStreamTrack,
  mask: import('gpu-blur/mediapipe').MaskFunction;
declare module '*.css';
