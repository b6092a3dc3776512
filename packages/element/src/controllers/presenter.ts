import { BlurError } from '@gpu-blur/math';
import { checkOptions, type CheckedOptions, type Pair } from '@gpu-blur/math/internal';
import { measureFit, placeIn } from '../geometry.js';
import type { GpuBlur } from '../gpu-blur.js';
import { Painter, type Maps } from '../painting/painter.js';
import { isLoading, Pictures, type Drawable } from '../painting/pictures.js';
import { describeScene, type Scene } from '../painting/scene.js';
import type { BlurBackend, Box, Media } from '../types.js';
import { cornerRadii, type View } from '../view.js';

/** The element's settings as options in CSS pixels, or the error of a combination that makes no sense. */
export function optionsOf(host: GpuBlur, sigma: Pair): CheckedOptions {
  const { method, edge, light, passes, radius, dither, ramp, regions, spill } = host;
  if (spill && edge !== 'mirror' && edge !== 'transparent') {
    throw new BlurError('invalid-option', `spill cannot be combined with edge ${edge}.`);
  }
  const maps = { sigmaMap: host.sigmaMap || undefined, mask: host.mask || undefined };
  return checkOptions({
    method,
    edge,
    light,
    passes,
    radius,
    dither: !!dither,
    ramp,
    regions,
    ...maps,
    sigma: radius === undefined ? sigma : undefined,
  });
}

/** Makes the canvas show the blur of one image, video or canvas, and does nothing if it already does. */
export class Presenter {
  readonly #host: GpuBlur;
  readonly #view: View;
  readonly #pictures: Pictures;
  readonly #painter = new Painter();
  readonly #ids = new WeakMap<object, number>();
  #lastId = 0;
  #paintedKey = '';
  /** A source that cannot be read stays so, however its frames change. */
  #unreadable: { key: string; error: BlurError } | undefined;
  paintedSigma = 0;

  constructor(host: GpuBlur, view: View, loaded: () => void) {
    this.#host = host;
    this.#view = view;
    this.#pictures = new Pictures(loaded);
  }

  /**
   * Returns the back end if it painted. Off screen it only checks that the canvas is still right, and puts
   * the CSS blur in its place if not. `versions` count the changes to the media and to the maps.
   */
  async present(
    media: Media,
    glass: boolean,
    options: CheckedOptions,
    versions: Pair,
    onScreen: boolean,
  ): Promise<BlurBackend | undefined> {
    const view = this.#view;
    if (!onScreen && !view.painted) return undefined;
    const source = this.#pictures.drawable(media, 'source', null);
    const maps = this.#maps();
    // While something loads, the last blur stays up.
    if (!source || !maps) return source || isLoading(media) ? undefined : void view.showFallback();
    const layout = this.#layOut(media, source, glass, options);
    if (!layout) return void view.showFallback();

    const { scene, window } = layout;
    const identity = [source.image, maps.sigmaMap?.image, maps.mask?.image].map(
      (image) => (image as HTMLImageElement | undefined)?.currentSrc,
    );
    const origin = JSON.stringify([this.#idOf(source.image), identity, versions[1]]);
    const sourceKey = JSON.stringify([
      this.#idOf(source.image),
      identity[0],
      source.width,
      source.height,
      versions[0],
    ]);
    const key = JSON.stringify([sourceKey, origin, scene]);
    if (key === this.#paintedKey && view.painted) return void view.placeWindow(window);
    if (!onScreen) return void view.showFallback();
    if (this.#unreadable?.key === origin && media instanceof HTMLVideoElement) throw this.#unreadable.error;

    try {
      const { backend, placement } = await this.#painter.paint(
        view.context(scene.staging.colorSpace),
        source,
        sourceKey,
        scene,
        maps,
      );
      view.placeWindow(window);
      view.showCanvas(placement);
      this.#paintedKey = key;
      this.paintedSigma = Math.max(...options.sigma);
      return backend;
    } catch (error) {
      if ((error as BlurError).code === 'tainted-source')
        this.#unreadable = { key: origin, error: error as BlurError };
      throw error;
    }
  }

  release(): void {
    this.#painter.release();
  }

  #idOf(image: object): number {
    if (!this.#ids.has(image)) this.#ids.set(image, ++this.#lastId);
    return this.#ids.get(image) as number;
  }

  /** Undefined while one is loading. */
  #maps(): Maps | undefined {
    const maps: Maps = {};
    for (const name of ['sigmaMap', 'mask'] as const) {
      const map = this.#host[name];
      if (map && !(maps[name] = this.#pictures.drawable(map, name, this.#host.crossOrigin ?? 'anonymous')))
        return undefined;
    }
    return maps;
  }

  /** The scene, and where it goes in the frame. Undefined when nothing of the picture shows. */
  #layOut(
    media: Media,
    source: Drawable,
    glass: boolean,
    options: CheckedOptions,
  ): { scene: Scene; window: Box } | undefined {
    const host = this.#host;
    const style = getComputedStyle(media);
    const fit = measureFit(style, source);
    if (!(fit.visible.width > 0 && fit.visible.height > 0) || !media.getClientRects().length)
      return undefined;

    const { x, y, scale } = glass ? placeIn(host, media, fit.border) : { x: 0, y: 0, scale: 1 };
    const shapeSize = glass
      ? { width: host.offsetWidth / scale, height: host.offsetHeight / scale }
      : fit.border;
    const scene = describeScene({
      source,
      fit,
      options,
      shapeBox: { x: -x / scale, y: -y / scale, ...shapeSize },
      zoom: scale,
      spill: host.spill ? cornerRadii(fit.border, style, getComputedStyle(host)) : undefined,
      colorSpace: host.colorSpace,
    });
    const framed = glass ? getComputedStyle(host) : style;
    if (!glass) this.#view.frameLike(style, fit.border, !!host.spill);
    const { area } = scene;
    const window = {
      x: x + area.x * scale - parseFloat(framed.borderLeftWidth),
      y: y + area.y * scale - parseFloat(framed.borderTopWidth),
      width: area.width * scale,
      height: area.height * scale,
    };
    return { scene, window };
  }
}
