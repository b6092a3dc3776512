// A blur is first collected as a list of commands, and then encoded. So an error leaves the caller's encoder untouched,
// all uniforms go up in one write, and the shaders can be compiled without drawing.
import type { Arguments } from '@gpu-blur/gpu';
import type { Box, Pair } from '@gpu-blur/math/internal';
import type { Program } from './program.js';
import type { GpuSurface } from './surface.js';
import type { UniformBuffers } from './uniform-buffers.js';
import { BINDINGS } from './variant.js';

export interface Invocation {
  program: Program;
  target: GpuSurface;
  /** In the order of the program's inputs. */
  inputs: { surface: GpuSurface; sampler: GPUSampler }[];
  uniforms: NonNullable<Arguments['uniforms']>;
}

type DrawCommand = Invocation & { clears: boolean; rectangles: Box[] };
export type Command = DrawCommand | (Invocation & { workgroups: Pair });

function bindGroupOf(device: GPUDevice, command: Command, uniforms: GPUBufferBinding): GPUBindGroup {
  const entries: GPUBindGroupEntry[] = [{ binding: BINDINGS.uniforms, resource: uniforms }];
  if ('workgroups' in command) entries.push({ binding: BINDINGS.target, resource: command.target.view });
  for (const [index, { surface, sampler }] of command.inputs.entries()) {
    entries.push(
      { binding: BINDINGS.texture(index), resource: surface.view },
      { binding: BINDINGS.sampler(index), resource: sampler },
    );
  }
  return device.createBindGroup({ layout: command.program.bindGroupLayout, entries });
}

function writeUniforms(device: GPUDevice, commands: Command[], buffers: UniformBuffers): GPUBufferBinding[] {
  const alignment = device.limits.minUniformBufferOffsetAlignment;
  let totalBytes = 0;
  const ranges = commands.map(({ program }) => {
    const range = { start: totalBytes, size: program.uniforms.floats * Float32Array.BYTES_PER_ELEMENT };
    totalBytes += alignment * Math.ceil(range.size / alignment);
    return range;
  });
  const bytes = new ArrayBuffer(totalBytes);
  for (const [index, { program, uniforms }] of commands.entries())
    program.uniforms.write(new Float32Array(bytes, ranges[index].start, program.uniforms.floats), uniforms);
  const { buffer, offset } = buffers.write(new Float32Array(bytes));
  return ranges.map(({ start, size }) => ({ buffer, offset: offset + start, size }));
}

function beginDrawing(encoder: GPUCommandEncoder, { target, clears }: DrawCommand): GPURenderPassEncoder {
  const attachment = { view: target.view, loadOp: clears ? 'clear' : 'load', storeOp: 'store' } as const;
  return encoder.beginRenderPass({ label: 'gpu-blur', colorAttachments: [attachment] });
}

/** Records the commands, and returns the buffer and the textures that they use. */
export function encodeCommands(
  device: GPUDevice,
  encoder: GPUCommandEncoder,
  commands: Command[],
  buffers: UniformBuffers,
): object[] {
  const uniforms = writeUniforms(device, commands, buffers);
  // Draws into one target share a render pass, since a tile GPU stores and reloads the target between passes.
  let drawing: GPURenderPassEncoder | undefined;
  for (const [index, command] of commands.entries()) {
    const bindGroup = bindGroupOf(device, command, uniforms[index]);
    if ('workgroups' in command || command.clears || command.target !== commands[index - 1]?.target) {
      drawing?.end();
      drawing = undefined;
    }
    if ('workgroups' in command) {
      const computing = encoder.beginComputePass({ label: 'gpu-blur' });
      computing.setPipeline(command.program.pipeline as GPUComputePipeline);
      computing.setBindGroup(0, bindGroup);
      computing.dispatchWorkgroups(...command.workgroups);
      computing.end();
      continue;
    }
    drawing ??= beginDrawing(encoder, command);
    drawing.setPipeline(command.program.pipeline as GPURenderPipeline);
    drawing.setBindGroup(0, bindGroup);
    for (const { x, y, width, height } of command.rectangles) {
      drawing.setScissorRect(x, y, width, height);
      drawing.draw(3);
    }
  }
  drawing?.end();
  const surfaces = commands.flatMap(({ target, inputs }) => [
    target,
    ...inputs.map(({ surface }) => surface),
  ]);
  return [uniforms[0].buffer, ...surfaces.map(({ texture }) => texture)];
}
