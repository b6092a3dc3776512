import { BlurError, type Size } from '@gpu-blur/math';
import type { Device } from './device.js';
import { borrowSurface, type Surface } from './surface.js';

type Sampling = 'filterable' | 'unfilterable' | 'integer';

interface Inspection extends Size {
  sampling: Sampling;
}

/** WebGL tells a texture's format only through a framebuffer. This waits for the GPU process. */
function samplingOf({ gl, filtersFloats }: Device, texture: WebGLTexture): Sampling {
  const target = gl.DRAW_FRAMEBUFFER;
  const framebuffer = gl.createFramebuffer();
  const attaches = (attachment: GLenum): boolean => {
    gl.framebufferTexture2D(target, attachment, gl.TEXTURE_2D, texture, 0);
    if (gl.checkFramebufferStatus(target) === gl.FRAMEBUFFER_COMPLETE) return true;
    gl.framebufferTexture2D(target, attachment, gl.TEXTURE_2D, null, 0);
    return false;
  };
  const colorParameter = (name: GLenum): number =>
    gl.getFramebufferAttachmentParameter(target, gl.COLOR_ATTACHMENT0, name) as number;
  try {
    gl.bindFramebuffer(target, framebuffer);
    // Depth never filters. Of the formats that cannot be attached at all, only RGB32F may fail to.
    if (!attaches(gl.COLOR_ATTACHMENT0))
      return attaches(gl.DEPTH_ATTACHMENT) || !filtersFloats ? 'unfilterable' : 'filterable';
    const type = colorParameter(gl.FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE);
    if (type === gl.INT || type === gl.UNSIGNED_INT) return 'integer';
    return filtersFloats || colorParameter(gl.FRAMEBUFFER_ATTACHMENT_RED_SIZE) < 32
      ? 'filterable'
      : 'unfilterable';
  } finally {
    gl.deleteFramebuffer(framebuffer);
  }
}

const inspections = /* @__PURE__ */ new WeakMap<WebGLTexture, Inspection>();

/** A caller's texture as a surface to read. One that a shader would silently read as black is refused. */
export function readableSurface(
  device: Device,
  input: Size & { texture: WebGLTexture },
  name: string,
): Surface {
  const { gl } = device;
  const { texture, width, height } = input;
  gl.bindTexture(gl.TEXTURE_2D, texture);
  if (gl.getParameter(gl.TEXTURE_BINDING_2D) !== texture) {
    throw new BlurError(
      'invalid-source',
      `The ${name} texture cannot be bound: it is deleted, of another context, or not a 2D texture.`,
    );
  }
  const known = inspections.get(texture);
  const sampling =
    known?.width === width && known.height === height ? known.sampling : samplingOf(device, texture);
  if (sampling === 'integer')
    throw new BlurError(
      'invalid-source',
      `The ${name} is an integer texture; it must hold normalised values or floats.`,
    );
  inspections.set(texture, { width, height, sampling });
  return { ...borrowSurface(input, texture), unfilterable: sampling === 'unfilterable' };
}

/** The textures that a framebuffer writes to, and which cannot be read meanwhile. */
export function attachmentsOf(gl: WebGL2RenderingContext, framebuffer: WebGLFramebuffer | null): unknown[] {
  if (!framebuffer) return [];
  gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, framebuffer);
  return [gl.COLOR_ATTACHMENT0, gl.DEPTH_ATTACHMENT].map((attachment): unknown =>
    gl.getFramebufferAttachmentParameter(
      gl.DRAW_FRAMEBUFFER,
      attachment,
      gl.FRAMEBUFFER_ATTACHMENT_OBJECT_NAME,
    ),
  );
}
