/** A scene on a canvas, which is drawn only when asked. */
export interface Demo {
  draw(sigma: number): void;
  /** WebGPU reports a loss on the device, whereas WebGL reports it on the canvas. */
  deviceLost?: Promise<unknown>;
  dispose(): void;
}

export const GRAPHICS_APIS = ['WebGL2', 'WebGPU'] as const;
export type GraphicsApi = (typeof GRAPHICS_APIS)[number];

export type OpenDemo = (canvas: HTMLCanvasElement, api: GraphicsApi) => Demo | Promise<Demo>;

export const DEMO_SIZE = { width: 640, height: 280 };
