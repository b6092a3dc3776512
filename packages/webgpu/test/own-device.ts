// A caller's own device, as the tests use it in a browser and in Node.
import { checkOptions, checkPixels, resultSize, toRgba } from '@gpu-blur/math/internal';
import { premultiplied } from '@gpu-blur/testing';
import { BlurRenderer } from '@gpu-blur/webgpu';

/** A compatibility device with no optional feature, where the browser has such devices. */
export async function ownDevice(gpu = navigator.gpu, featureLevel = 'compatibility') {
  const device = await (await gpu.requestAdapter({ featureLevel })).requestDevice();
  const { TEXTURE_BINDING, RENDER_ATTACHMENT, COPY_DST, COPY_SRC } = GPUTextureUsage;
  device.pushErrorScope('validation');

  /** Throws the first validation error since the last call. */
  async function expectValid() {
    const popped = device.popErrorScope();
    device.pushErrorScope('validation');
    const error = await popped;
    if (error) throw new Error(error.message);
  }

  function input({ width, height, data }, format = 'rgba8unorm', usage = 0) {
    const texture = device.createTexture({
      size: [width, height],
      format,
      usage: TEXTURE_BINDING | COPY_DST | usage,
    });
    device.queue.writeTexture({ texture }, data, { bytesPerRow: data.byteLength / height }, [width, height]);
    return texture;
  }

  const output = ({ width, height }, format = 'rgba8unorm') =>
    device.createTexture({ size: [width, height], format, usage: RENDER_ATTACHMENT | COPY_SRC });

  /** The texels of a texture of four channels, as an array of this type. */
  async function read(texture, Type = Uint8Array) {
    const { width, height } = texture;
    const rowBytes = 4 * width * Type.BYTES_PER_ELEMENT;
    const bytesPerRow = 256 * Math.ceil(rowBytes / 256);
    const buffer = device.createBuffer({
      size: bytesPerRow * height,
      usage: GPUBufferUsage.MAP_READ | GPUBufferUsage.COPY_DST,
    });
    const encoder = device.createCommandEncoder();
    encoder.copyTextureToBuffer({ texture }, { buffer, bytesPerRow }, [width, height]);
    device.queue.submit([encoder.finish()]);
    await Promise.all([buffer.mapAsync(GPUMapMode.READ), expectValid()]);
    const [rows, bytes] = [new Uint8Array(buffer.getMappedRange()), new Uint8Array(rowBytes * height)];
    for (let y = 0; y < height; y++)
      bytes.set(rows.subarray(y * bytesPerRow, y * bytesPerRow + rowBytes), y * rowBytes);
    buffer.destroy();
    return { data: new Type(bytes.buffer), width, height, isPremultiplied: true };
  }

  const upload = (pixels, name = 'source') =>
    input(
      premultiplied({ width: pixels.width, height: pixels.height, data: toRgba(checkPixels(pixels, name)) }),
    );

  return { device, input, output, upload, read, expectValid };
}

/** The renderer as a function from pixels to pixels. With `version`, an image keeps its texture. */
export function throughRenderer({ device, upload, output, read }, { version } = {}) {
  const renderer = new BlurRenderer(device);
  const kept = new Map();
  return async (source, options) => {
    const input = kept.get(source) ?? upload(source);
    if (version) kept.set(source, input);
    const maps = ['sigmaMap', 'mask']
      .filter((name) => options?.[name])
      .map((name) => [name, upload(options[name], name)]);
    const target = output(resultSize(checkOptions(options), source));
    renderer.render(input, target, { ...options, ...Object.fromEntries(maps), version });
    const result = await read(target);
    for (const texture of [target, ...(version ? [] : [input]), ...maps.map(([, map]) => map)])
      texture.destroy();
    return result;
  };
}
