/** A scene on a canvas, which is drawn only when asked. */
export interface Demo {
  draw(sigma: number): void;
  dispose(): void;
}

export type OpenDemo = (canvas: HTMLCanvasElement) => Demo | Promise<Demo>;

export const DEMO_SIZE = { width: 640, height: 280 };
