import { BlurError, type Size } from '@gpu-blur/math';
import type { WebGlDevice } from '../device/device.js';
import { borrowSurface, type GlSurface } from '../device/surface.js';

/** What a texture or a renderbuffer holds. `unknown` is a format that cannot be drawn into, and may be floats. */
export type Contents = 'normalised' | 'half' | 'float' | 'integer' | 'depth' | 'unknown';

interface Inspection extends Size {
  contents: Contents;
}

/** The contents of the bound draw framebuffer. The query waits for the GPU process. */
function attachedContents(gl: WebGL2RenderingContext): Contents {
  const parameter = (name: GLenum): number =>
    gl.getFramebufferAttachmentParameter(gl.DRAW_FRAMEBUFFER, gl.COLOR_ATTACHMENT0, name) as number;
  const type = parameter(gl.FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE);
  if (type === gl.INT || type === gl.UNSIGNED_INT) return 'integer';
  if (type === gl.UNSIGNED_NORMALIZED) return 'normalised';
  return parameter(gl.FRAMEBUFFER_ATTACHMENT_RED_SIZE) < 32 ? 'half' : 'float';
}

/** WebGL tells a texture's format only through a framebuffer. */
function textureContents(gl: WebGL2RenderingContext, texture: WebGLTexture): Contents {
  const target = gl.DRAW_FRAMEBUFFER;
  const framebuffer = gl.createFramebuffer();
  const attaches = (attachment: GLenum): boolean => {
    gl.framebufferTexture2D(target, attachment, gl.TEXTURE_2D, texture, 0);
    if (gl.checkFramebufferStatus(target) === gl.FRAMEBUFFER_COMPLETE) return true;
    gl.framebufferTexture2D(target, attachment, gl.TEXTURE_2D, null, 0);
    return false;
  };
  try {
    gl.bindFramebuffer(target, framebuffer);
    if (attaches(gl.COLOR_ATTACHMENT0)) return attachedContents(gl);
    return attaches(gl.DEPTH_ATTACHMENT) ? 'depth' : 'unknown';
  } finally {
    // Deleting a bound framebuffer would make WebKit unbind the read framebuffer too.
    gl.bindFramebuffer(target, null);
    gl.deleteFramebuffer(framebuffer);
  }
}

const inspections = /* @__PURE__ */ new WeakMap<object, Inspection>();

/** Caches `inspect` for a texture or a renderbuffer until its size changes. */
function inspected(image: object, { width, height }: Size, inspect: () => Contents): Contents {
  const known = inspections.get(image);
  if (known?.width === width && known.height === height) return known.contents;
  const contents = inspect();
  inspections.set(image, { width, height, contents });
  return contents;
}

/** Wraps a caller's texture for reading. Throws if a shader would silently read the texture as black. */
export function readableSurface(
  device: WebGlDevice,
  input: Size & { texture: WebGLTexture },
  name: string,
): GlSurface & { contents: Contents } {
  const { gl } = device;
  const { texture } = input;
  gl.bindTexture(gl.TEXTURE_2D, texture);
  if (gl.getParameter(gl.TEXTURE_BINDING_2D) !== texture) {
    throw new BlurError(
      'invalid-source',
      `The ${name} texture cannot be bound: it is deleted, of another context, or not a 2D texture.`,
    );
  }
  const contents = inspected(texture, input, () => textureContents(gl, texture));
  if (contents === 'integer')
    throw new BlurError(
      'invalid-source',
      `The ${name} is an integer texture; it must hold normalised values or floats.`,
    );
  const mayBeFloats = contents === 'float' || contents === 'unknown';
  const unfilterable = contents === 'depth' || (mayBeFloats && !device.filtersFloats);
  const mayNotBeFinite = mayBeFloats || contents === 'half';
  return { ...borrowSurface(input, texture), unfilterable, mayNotBeFinite, contents };
}

/** Binding an unusable framebuffer leaves the previous one bound, and the blur would be drawn there. */
export function checkFramebuffer(gl: WebGL2RenderingContext, framebuffer: WebGLFramebuffer | null): void {
  gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, framebuffer);
  if (gl.getParameter(gl.DRAW_FRAMEBUFFER_BINDING) !== framebuffer)
    throw new BlurError(
      'invalid-option',
      'The output framebuffer cannot be bound: it is deleted, or of another context.',
    );
}

/** The textures that a framebuffer writes to, and which cannot be read meanwhile. */
export function attachmentsOf(gl: WebGL2RenderingContext, framebuffer: WebGLFramebuffer | null): unknown[] {
  if (!framebuffer) return [];
  const target = gl.DRAW_FRAMEBUFFER;
  gl.bindFramebuffer(target, framebuffer);
  return [gl.COLOR_ATTACHMENT0, gl.DEPTH_ATTACHMENT].map((attachment): unknown =>
    gl.getFramebufferAttachmentParameter(target, attachment, gl.FRAMEBUFFER_ATTACHMENT_OBJECT_NAME),
  );
}

export function outputContents(
  gl: WebGL2RenderingContext,
  framebuffer: WebGLFramebuffer | null,
  size: Size,
): Contents {
  const [image] = attachmentsOf(gl, framebuffer);
  return image ? inspected(image, size, () => attachedContents(gl)) : 'normalised';
}
