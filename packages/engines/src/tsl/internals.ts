// Every use of the private API of three.js's WebGPURenderer is in this file.
import type { Node, NodeBuilder, Renderer, Texture } from 'three/webgpu';

interface Backend {
  /** Only the WebGPU back end has a device, and only the WebGL back end has a context. */
  device?: GPUDevice;
  gl?: WebGL2RenderingContext;
  get(texture: Texture): { texture?: GPUTexture; textureGPU?: WebGLTexture };
}

const backendOf = (renderer: Renderer): Backend => renderer.backend as unknown as Backend;

export const deviceOf = (renderer: Renderer): GPUDevice | undefined => backendOf(renderer).device;
export const contextOf = (renderer: Renderer): WebGL2RenderingContext =>
  backendOf(renderer).gl as WebGL2RenderingContext;

/** A GPUTexture or a WebGLTexture, by the back end. It is undefined until three.js has made it. */
export function nativeTextureOf(renderer: Renderer, texture: Texture): GPUTexture | WebGLTexture | undefined {
  const data = backendOf(renderer).get(texture);
  return data.texture ?? data.textureGPU;
}

/** The values that a pipeline hands down to its nodes, such as its tone mapping. */
export type NodeContext = Record<string, unknown>;

interface Builder {
  getSharedContext(): NodeContext;
  getNodeProperties(node: Node): Record<string, Node | undefined>;
}

export const sharedContextOf = (builder: NodeBuilder): NodeContext =>
  (builder as unknown as Builder).getSharedContext();

/** Has three.js set up `dependency` together with `node`, although no shader reads it. */
export function buildWith(builder: NodeBuilder, node: Node, dependency: Node | undefined): void {
  (builder as unknown as Builder).getNodeProperties(node).dependency = dependency;
}
