import type { Size } from '@gpu-blur/math';
import { texture, uv, vec4 } from 'three/tsl';
import {
  Vector2,
  type Node,
  type NodeFrame,
  type PassNode,
  type Renderer,
  type Texture,
  type TextureNode,
} from 'three/webgpu';
import { inTexels, pixelRatioOf, type EngineOptions } from '../options.js';
import { finished, toSrgb, type Finish } from './conversions.js';
import type { NodeContext } from './internals.js';
import { MapReader } from './maps.js';
import { NodeTarget } from './node-target.js';
import { sizeOfTarget, TextureBlur } from './texture-blur.js';

type MaybeRendered = Partial<PassNode & TextureNode & { isPassTextureNode: boolean }>;

/** The texture node of an input that is all of a render target already, so that the blur can read it without a copy. */
function renderedTextureOf(input: Node): TextureNode | undefined {
  const given = input as MaybeRendered;
  if (given.isPassNode) return given.scope === 'color' ? (input as PassNode).getTextureNode() : undefined;
  const isWhole = given.isPassTextureNode && !given.uvNode && !('isDepthTexture' in (given.value ?? {}));
  return isWhole ? (input as TextureNode) : undefined;
}

/** Draws the blur of a node into a texture: input → copy, if needed → blur → conversion, if needed → result. */
export class NodeBlur {
  readonly result = new NodeTarget();
  /** If this is set, it must be built with the blur's node, so that three.js sets its pass up. */
  readonly rendered: TextureNode | undefined;
  readonly #input: { plain: Node; inSrgb: Node };
  readonly #copy = new NodeTarget();
  readonly #unfinished = new NodeTarget();
  readonly #finishes = new Map<string, Node>();
  readonly #sigmaMap = new MapReader('sigmaMap');
  readonly #mask = new MapReader('mask');
  readonly #blur = new TextureBlur();

  constructor(input: Node) {
    const color = vec4(input as Node<'vec4'>);
    this.rendered = renderedTextureOf(input);
    this.#input = { plain: color, inSrgb: toSrgb(color) };
  }

  /** With `encoded`, the input is in the screen's colour space instead of linear light, and so is the result. */
  render(
    renderer: Renderer,
    options: EngineOptions<Texture | Node>,
    encoded: boolean,
    nodeContext: NodeContext,
  ): void {
    const size = this.#sizeIn(renderer);
    if (!size.width || !size.height) return;
    const pixelRatio = pixelRatioOf(
      renderer.getSize(new Vector2()).width,
      renderer.getPixelRatio(),
      size.width,
    );
    const inOwnTexels = {
      ...inTexels(options, { x: 0, y: 0, ...size }, pixelRatio),
      sigmaMap: this.#sigmaMap.read(renderer, options.sigmaMap, size, nodeContext),
      mask: this.#mask.read(renderer, options.mask, size, nodeContext),
      // The blur's own dither would be added to linear light.
      dither: false,
    };
    const asGamma = !encoded && options.light === 'gamma';
    const input =
      this.rendered && !asGamma
        ? this.rendered.value
        : this.#copy.draw(renderer, asGamma ? this.#input.inSrgb : this.#input.plain, size, nodeContext);
    const finish = { holdsSrgb: encoded || asGamma, wantsSrgb: encoded, dither: !!options.dither };
    const needsFinish = asGamma || finish.dither;
    const output = (needsFinish ? this.#unfinished : this.result).allocate(renderer, size);
    this.#blur.render(renderer, input, output, !finish.holdsSrgb, inOwnTexels);
    if (needsFinish) this.result.draw(renderer, this.#finishNode(finish), size, nodeContext);
  }

  /** Has three.js render the input now. It does so once a frame, and older releases would do it after the blur. */
  updateInput(frame: NodeFrame): void {
    const { passNode } = (this.rendered ?? {}) as { passNode?: Node };
    if (passNode) frame.updateBeforeNode(passNode);
  }

  dispose(): void {
    for (const part of [this.result, this.#copy, this.#unfinished, this.#sigmaMap, this.#mask, this.#blur])
      part.dispose();
  }

  #sizeIn(renderer: Renderer): Size {
    if (this.rendered) return sizeOfTarget(this.rendered.value);
    const { width, height } = renderer.getDrawingBufferSize(new Vector2());
    return { width, height };
  }

  #finishNode(finish: Finish): Node {
    const key = JSON.stringify(finish);
    const node = this.#finishes.get(key) ?? finished(texture(this.#unfinished.texture, uv()), finish);
    this.#finishes.set(key, node);
    return node;
  }
}
