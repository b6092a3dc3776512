import type { BlurOptions, Pixels } from '@gpu-blur/math';
import type { TestImage } from '@gpu-blur/testing';
import { BlurRenderer } from '@gpu-blur/webgpu';
import type { Peer } from './peer.js';

/** TEXTURE_BINDING, RENDER_ATTACHMENT and COPY_DST. TypeScript does not declare the global that names them. */
const USAGE = 0x04 | 0x10 | 0x02;

const COPY_SHADER = `
  @group(0) @binding(0) var image: texture_2d<f32>;
  @group(0) @binding(1) var linear: sampler;
  struct Corner { @builtin(position) position: vec4f, @location(0) uv: vec2f }
  @vertex fn place(@builtin(vertex_index) index: u32) -> Corner {
    let uv = 2.0 * vec2f(vec2u(index & 1u, index >> 1u));
    return Corner(vec4f(2.0 * uv.x - 1.0, 1.0 - 2.0 * uv.y, 0.0, 1.0), uv);
  }
  @fragment fn copy(@location(0) uv: vec2f) -> @location(0) vec4f { return textureSample(image, linear, uv); }`;

export async function requestAdapter(): Promise<GPUAdapter> {
  const adapter = await navigator.gpu?.requestAdapter();
  if (!adapter) throw new Error('This browser has no WebGPU.');
  return adapter;
}

/** The top left corner of what was just drawn on an opaque WebGPU canvas. */
export function readCanvas(canvas: CanvasImageSource, width: number, height: number): Pixels {
  const context = new OffscreenCanvas(width, height).getContext('2d', {
    willReadFrequently: true,
  }) as OffscreenCanvasRenderingContext2D;
  context.drawImage(canvas, 0, 0);
  return context.getImageData(0, 0, width, height);
}

/** One linearly filtered fetch for each pixel. */
function copier(device: GPUDevice): (input: GPUTexture, output: GPUTexture) => void {
  const module = device.createShaderModule({ code: COPY_SHADER });
  const fragment = { module, targets: [{ format: 'rgba8unorm' as const }] };
  const pipeline = device.createRenderPipeline({ layout: 'auto', vertex: { module }, fragment });
  const sampler = device.createSampler({ minFilter: 'linear', magFilter: 'linear' });
  return (input, output) => {
    const entries = [input.createView(), sampler].map((resource, binding) => ({ binding, resource }));
    const encoder = device.createCommandEncoder();
    const pass = encoder.beginRenderPass({
      colorAttachments: [{ view: output.createView(), loadOp: 'clear', storeOp: 'store' }],
    });
    pass.setPipeline(pipeline);
    pass.setBindGroup(0, device.createBindGroup({ layout: pipeline.getBindGroupLayout(0), entries }));
    pass.draw(3);
    pass.end();
    device.queue.submit([encoder.finish()]);
  };
}

/** From one texture into another on a device of its own: a blur with these options, or without them a copy. */
export function webgpuPeer(name: string, options?: BlurOptions): Peer {
  return {
    name,
    edge: 'mirror',
    async open({ data, width, height }: TestImage) {
      const device = await (await requestAdapter()).requestDevice();
      const size = [width, height];
      const [input, output] = [0, 1].map(() =>
        device.createTexture({ size, format: 'rgba8unorm', usage: USAGE }),
      );
      device.queue.writeTexture({ texture: input }, data, { bytesPerRow: 4 * width }, size);
      const [copy, renderer] = [copier(device), new BlurRenderer(device)];
      return {
        prepare: (_, sigma) => () =>
          options ? renderer.render(input, output, { ...options, sigma }) : copy(input, output),
        read(columns, rows) {
          const canvas = new OffscreenCanvas(width, height);
          const context = canvas.getContext('webgpu') as GPUCanvasContext;
          context.configure({ device, format: 'rgba8unorm' });
          copy(output, context.getCurrentTexture());
          return readCanvas(canvas, columns, rows);
        },
        finish: () => device.queue.onSubmittedWorkDone(),
        dispose: () => device.destroy(),
      };
    },
  };
}
