// A caller's own context, as the tests of BlurRenderer use it.
export function ownContext(width = 1, height = 1) {
  const gl = Object.assign(document.createElement('canvas'), { width, height }).getContext('webgl2');

  function texture({ width, height, data = null }, format = gl.RGBA8) {
    const texture = gl.createTexture();
    gl.bindTexture(gl.TEXTURE_2D, texture);
    gl.texStorage2D(gl.TEXTURE_2D, 1, format, width, height);
    if (data)
      gl.texSubImage2D(
        gl.TEXTURE_2D,
        0,
        0,
        0,
        width,
        height,
        gl.RGBA,
        gl.UNSIGNED_BYTE,
        new Uint8Array(data),
      );
    const framebuffer = gl.createFramebuffer();
    gl.bindFramebuffer(gl.FRAMEBUFFER, framebuffer);
    gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, texture, 0);
    return { texture, framebuffer, width, height };
  }

  function read({ framebuffer, width, height }, data = new Uint8Array(4 * width * height)) {
    gl.bindFramebuffer(gl.READ_FRAMEBUFFER, framebuffer);
    gl.readPixels(
      0,
      0,
      width,
      height,
      gl.RGBA,
      data instanceof Float32Array ? gl.FLOAT : gl.UNSIGNED_BYTE,
      data,
    );
    return { data, width, height };
  }

  return { gl, texture, read };
}

export function prefixSums({ data, width, height }, axis) {
  const [dx, dy] = [Number(axis !== 'y'), Number(axis !== 'x')];
  const stride = 4 * (width + dx);
  const sums = new Uint32Array(stride * (height + dy));
  for (let y = 0; y < height; y++) {
    for (let index = 0; index < 4 * width; index++) {
      const at = (y + dy) * stride + index + 4 * dx;
      sums[at] =
        data[4 * y * width + index] +
        dx * sums[at - 4 * dx] +
        dy * sums[at - stride * dy] -
        dx * dy * sums[at - 4 * dx - stride * dy];
    }
  }
  return { data: sums, width: width + dx, height: height + dy };
}
