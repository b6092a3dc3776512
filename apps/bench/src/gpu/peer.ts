import type { BlurEdge, BlurLight, Pixels } from '@gpu-blur/math';
import type { TestImage } from '@gpu-blur/testing';

/** A peer that has been set up for one image. */
interface PeerRig {
  /** Returns a function that blurs once. */
  prepare(variant: number, strength: number): () => void;
  /** The top left corner of the last result, premultiplied or opaque. */
  read(width: number, height: number): Pixels;
  /** Waits for the GPU. By default one pixel is read. */
  finish?(): Promise<void>;
  dispose(): void;
}

export interface Peer {
  name: string;
  /** The peer's edge mode and light, so that it is scored against a reference with the same settings. */
  edge: BlurEdge;
  light?: BlurLight;
  /** The peer's discrete settings, each with a first guess at the strength for a sigma. With none, strength is sigma. */
  variants?: { label: string; guess(sigma: number): number }[];
  /** The peer's results have straight alpha. */
  straight?: boolean;
  open(image: TestImage): PeerRig | Promise<PeerRig>;
}

/** The browser's own blur: Skia on the GPU, or with `willReadFrequently` on the CPU. */
export function canvasFilter(name: string, willReadFrequently: boolean): Peer {
  return {
    name,
    edge: 'transparent',
    straight: true,
    open({ data, width, height }) {
      const [source, target] = [0, 1].map(
        () =>
          Object.assign(document.createElement('canvas'), { width, height }).getContext('2d', {
            willReadFrequently,
          }) as CanvasRenderingContext2D,
      );
      source.putImageData(new ImageData(data, width, height), 0, 0);
      return {
        prepare: (_, sigma) => () => {
          target.clearRect(0, 0, width, height);
          target.filter = `blur(${sigma}px)`;
          target.drawImage(source.canvas, 0, 0);
        },
        read: (columns, rows) => target.getImageData(0, 0, columns, rows),
        dispose: () => [source, target].forEach(({ canvas }) => (canvas.width = 0)),
      };
    },
  };
}
