import type { BlurEdge, Pixels } from '@gpu-blur/math';
import type { TestImage } from '@gpu-blur/testing';

export interface CpuPeer {
  name: string;
  edge: BlurEdge;
  setting: string;
  /** May overwrite the image. */
  blur(image: TestImage, strength: number): Pixels | Promise<Pixels>;
  /** For a peer in another process: repeats the last blur there, so that sending the pixels is not timed. */
  repeat?(): Promise<void>;
  close?(): void;
}
