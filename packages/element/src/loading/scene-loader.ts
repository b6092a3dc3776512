import type { HeldSource } from '@gpu-blur/webgl/internal';
import type { FileFacts, Source } from '../presentation/snapshot.js';
import type { Scene } from '../presentation/types.js';
import { readFacts } from './file-facts.js';
import { isWorthReading } from './file-type.js';
import { SourceSlot } from './source-slot.js';
import type { SourceObject } from './sources.js';

/** A scene's sources, ready to be painted. */
export interface HeldSources {
  image: HeldSource;
  sigmaMap?: HeldSource;
  mask?: HeldSource;
}

/** Identifies and decodes the sources of one element's scenes. */
export class SceneLoader {
  readonly #objectOf: (source: Source) => SourceObject;
  readonly #learned: () => void;
  readonly #slots = {
    image: new SourceSlot('image'),
    sigmaMap: new SourceSlot('sigmaMap'),
    mask: new SourceSlot('mask'),
  };
  /** The last file that was looked into. Its facts are missing until it has been read. */
  #file: { address: string; facts?: FileFacts } | undefined;

  /** `learned` is called when facts arrive that nobody was waiting for. */
  constructor(objectOf: (source: Source) => SourceObject, learned: () => void) {
    this.#objectOf = objectOf;
    this.#learned = learned;
  }

  get held(): HeldSources {
    const { image, sigmaMap, mask } = this.#slots;
    return { image: image.held as HeldSource, sigmaMap: sigmaMap.held, mask: mask.held };
  }

  factsOf({ address }: Source): FileFacts | undefined {
    return address === this.#file?.address ? this.#file?.facts : undefined;
  }

  /** Returns what has to be waited for. With `atOnce` that is nothing: it blocks, and does not wait for facts. */
  load(scene: Scene, atOnce: boolean): Promise<unknown>[] {
    const examining = this.#examine(scene.image);
    if (examining && !atOnce) return [examining];
    void examining?.then(this.#learned);
    return (['image', 'sigmaMap', 'mask'] as const).flatMap((name) => {
      const source = scene[name];
      if (!source) this.#slots[name].release();
      return (source && this.#slots[name].hold(source, this.#objectOf(source), scene, atOnce)) ?? [];
    });
  }

  release(): void {
    for (const slot of Object.values(this.#slots)) slot.release();
  }

  #examine(source: Source): Promise<unknown> | undefined {
    const { kind, address } = source;
    if (kind !== 'image' || !address || address === this.#file?.address) return undefined;
    const file: { address: string; facts?: FileFacts } = (this.#file = { address });
    if (!isWorthReading(address)) return undefined;
    return readFacts(this.#objectOf(source) as HTMLImageElement, address).then(
      (facts) => (file.facts = facts),
    );
  }
}
