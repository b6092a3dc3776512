/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging, @typescript-eslint/no-empty-object-type -- The options are its properties. */
import { invalidOption } from '@gpu-blur/math/internal';
import { nodeObject, passTexture } from 'three/tsl';
import {
  Node,
  NodeUpdateType,
  RendererUtils,
  type NodeBuilder,
  type NodeFrame,
  type PassNode,
  type Renderer,
  type Texture,
  type TextureNode,
  type UniformNode,
  type Vector2,
} from 'three/webgpu';
import { checkedOptionsOf, optionsOf, type EngineOptions } from './options.js';
import { buildWith, sharedContextOf, type NodeContext } from './tsl/internals.js';
import { NodeBlur } from './tsl/node-blur.js';

export { BlurError } from '@gpu-blur/math';
export type { EngineOptions };

/**
 * Options of {@link blurNode}. A map is a texture, or a node such as a pass's depth. Unless it is given, `light` is
 * `linear`.
 */
export interface BlurNodeOptions extends Omit<EngineOptions<Texture | Node>, 'sigma'> {
  /** In CSS pixels: a number, a pair for x and y, or a TSL `uniform` that holds a number or a `Vector2`. Default 6. */
  sigma?: EngineOptions<Texture>['sigma'] | UniformNode<'float', number> | UniformNode<'vec2', Vector2>;
  /**
   * The input is already in the screen's colour space, not linear light. By default true if the input is a
   * `renderOutput()` node, or a blur of one.
   */
  encoded?: boolean;
}

const isNode = (value: unknown): value is UniformNode<'float', number> | UniformNode<'vec2', Vector2> =>
  value instanceof Node;

/** The options with a plain sigma. A uniform that no shader reads is updated here, for its `onFrameUpdate`. */
function withPlainSigma(
  { sigma, ...others }: BlurNodeOptions,
  frame?: NodeFrame,
): EngineOptions<Texture | Node> {
  if (!isNode(sigma)) return { ...others, sigma };
  if (!('isInputNode' in sigma))
    throw invalidOption('sigma', sigma, 'a number, a pair or a uniform(), since it is read on the CPU');
  frame?.updateNode(sigma);
  const { value } = sigma;
  return {
    ...others,
    sigma: typeof value === 'object' && value?.isVector2 ? [value.x, value.y] : (value as number),
  };
}

function holdsEncoded(node: Node): boolean {
  return node instanceof BlurNode ? (node.encoded ?? holdsEncoded(node.input)) : 'isRenderOutputNode' in node;
}

export interface BlurNode extends BlurNodeOptions {}

/** A node for the `WebGPURenderer` of three.js. Each option is a property, which may change on any frame. */
export class BlurNode extends Node<'vec4'> {
  /** The node that is blurred. */
  readonly input: Node;
  readonly #blur: NodeBlur;
  readonly #textureNode: TextureNode;
  #nodeContext: NodeContext = {};
  #reported: string | undefined;
  /** What the result was last drawn for. */
  #drawn: unknown[] = [];

  constructor(input: Node, options?: BlurNodeOptions) {
    super('vec4');
    if (!input?.isNode)
      throw invalidOption('The input of blurNode', input, 'a node, such as pass(scene, camera)');
    const { encoded, ...blurOptions } = options ?? {};
    Object.assign(this, checkedOptionsOf(withPlainSigma(blurOptions)), {
      sigma: options?.sigma ?? undefined,
      encoded: encoded ?? undefined,
    });
    this.input = input;
    this.updateBeforeType = NodeUpdateType.RENDER;
    this.#blur = new NodeBlur(input);
    this.#textureNode = passTexture(this as Node as PassNode, this.#blur.result.texture);
  }

  /** The blur as a texture node, for nodes that sample their input at other places. */
  getTextureNode(): TextureNode {
    return this.#textureNode;
  }

  /** @internal */
  override setup(builder: NodeBuilder): Node {
    this.#nodeContext = sharedContextOf(builder);
    buildWith(builder, this, this.#blur.rendered);
    return this.#textureNode;
  }

  /** @internal */
  override updateBefore(frame: NodeFrame): undefined {
    const renderer = frame.renderer as Renderer;
    this.#blur.updateInput(frame);
    const state = RendererUtils.resetRendererState(renderer, undefined as never);
    try {
      const options = optionsOf(withPlainSigma(this as BlurNodeOptions, frame));
      const encoded = holdsEncoded(this);
      if (this.#isNew(frame, options, encoded))
        this.#blur.render(renderer, options, encoded, this.#nodeContext);
      this.#reported = undefined;
    } catch (error) {
      // An error that passed through three.js would leave its tone mapping and colour space wrong for good. So the
      // error is reported as uncaught, and the node turns black, which shows nothing that was meant to be blurred.
      if (this.#reported !== String(error)) reportError(error);
      this.#reported = String(error);
      this.#drawn = [];
      this.#blur.result.clear(renderer);
    } finally {
      RendererUtils.restoreRendererState(renderer, state);
    }
    return undefined;
  }

  /** Frees its textures and shaders. It makes them again if it is used afterwards. */
  override dispose(): void {
    this.#blur.dispose();
    this.#drawn = [];
    super.dispose();
  }

  /** Several renders of one frame may read the node. It blurs once for them all, unless an option changes in between. */
  #isNew(
    { frameId }: NodeFrame,
    { sigmaMap, mask, ...others }: EngineOptions<Texture | Node>,
    encoded: boolean,
  ): boolean {
    const before = this.#drawn;
    this.#drawn = [frameId, sigmaMap, mask, encoded, JSON.stringify(others)];
    return this.#drawn.some((value, index) => value !== before[index]);
  }
}

/** Blurs a node, such as `pass(scene, camera)`. The result can be a pipeline's output, or the input of other nodes. */
export function blurNode(input: Node, options?: BlurNodeOptions): BlurNode {
  return nodeObject(new BlurNode(input, options));
}
