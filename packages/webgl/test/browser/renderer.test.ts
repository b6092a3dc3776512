import {
  EDGES,
  expectBlurError,
  expectBlurOf,
  expectSameBytes,
  GAUSSIAN,
  grey,
  METHODS,
  noise,
  paint,
  scene,
  translucent,
  VARYING,
} from '@gpu-blur/testing';
import { countGlCalls, patch } from '@gpu-blur/testing/browser';
import { BlurRenderer } from '@gpu-blur/webgl';
import { expect } from 'chai';
import { ownContext, prefixSums } from './own-context.js';

const ALLOCATING = [
  'createTexture',
  'texStorage2D',
  'texImage2D',
  'createFramebuffer',
  'createSampler',
  'compileShader',
];

describe('BlurRenderer', () => {
  const picture = scene(83, 57);
  const { gl, texture, read } = ownContext(83, 57);
  const renderer = new BlurRenderer(gl);
  const input = texture(picture);
  const output = texture({ width: 83, height: 57 });
  const blurred = (options, from = input) => (
    renderer.render(from, output.framebuffer, options),
    read(output)
  );

  afterEach(() => expect(gl.getError()).to.equal(gl.NO_ERROR));

  it('takes fewer draws under a mask if told that the input is opaque', async () => {
    const mask = paint(20, 14, (x, y) => grey(Math.hypot(x - 9, y - 9) < 5 ? 255 : 0));
    const draws = [];
    for (const opaque of [false, true]) {
      const run = () =>
        expectBlurOf(blurred({ sigma: 14, mask: texture(mask) }, { ...input, opaque }), picture, {
          sigma: 14,
          mask,
        });
      draws.push((await countGlCalls(['drawArrays'], run)).drawArrays);
    }
    expect(draws[1]).to.be.below(0.6 * draws[0]);
  });

  it('blurs premultiplied textures', () => {
    const straight = translucent(83, 57);
    const data = straight.data.map((value, index) =>
      index % 4 === 3 ? value : (value * straight.data[index | 3]) / 255,
    );
    const from = texture({ ...straight, data });
    for (const edge of EDGES) {
      for (const light of ['gamma', 'linear']) {
        for (const sigma of [0, 1, 2, 6, 30])
          expectBlurOf(
            blurred({ sigma, edge, light }, from),
            straight,
            { sigma, edge, light },
            GAUSSIAN,
            true,
          );
      }
    }
  });

  it('draws into the canvas, and in place', () => {
    for (const options of [{ sigma: 5 }, { sigma: [1, 0] }, { sigma: 4, regions: 'inset(9px)' }]) {
      renderer.render(input, null, options);
      expectBlurOf(read({ ...picture, framebuffer: null }), picture, options);
      const both = texture(picture);
      renderer.render(both, both.framebuffer, options);
      expectBlurOf(read(both), picture, options);
    }
  });

  it('keeps the axes apart, under two sigmas and under a ramp along either', () => {
    for (const sigma of [[2.5, 9], [9, 2.5], 4.5]) expectBlurOf(blurred({ sigma }), picture, { sigma });
    for (const side of ['right', 'top']) {
      const options = { sigma: 7, ramp: `linear-gradient(to ${side}, 0, 1)` };
      expectBlurOf(blurred(options), picture, options, VARYING);
    }
  });

  it('takes maps as textures, and shapes on a flipped input', () => {
    const map = paint(8, 8, (x) => grey(36 * x));
    for (const name of ['sigmaMap', 'mask'])
      expectBlurOf(blurred({ [name]: texture(map) }), picture, { [name]: map }, VARYING);
    const flipped = blurred(
      { ramp: 'linear-gradient(0, 1)', regions: 'inset(20px 0 0)' },
      { ...input, flipY: true },
    );
    expectBlurOf(
      flipped,
      picture,
      { ramp: 'linear-gradient(to top, 0, 1)', regions: 'inset(0 0 20px)' },
      VARYING,
    );
  });

  it('works in any state, and leaves it as found', () => {
    const cases = [
      ...METHODS.map((method) => ({ method, sigma: 3 })),
      { sigma: 9, regions: 'inset(5px)', ramp: 'linear-gradient(0, 1)' },
    ];
    const expected = cases.map((options) => blurred(options).data);
    const other = ownContext();
    const { gl } = other;
    const [from, to, bystander] = [picture, { width: 83, height: 57 }, noise(2, 2)].map((content) =>
      other.texture(content),
    );

    const capabilities = [
      'BLEND',
      'CULL_FACE',
      'DEPTH_TEST',
      'DITHER',
      'RASTERIZER_DISCARD',
      'SAMPLE_COVERAGE',
      'SCISSOR_TEST',
      'STENCIL_TEST',
    ];
    capabilities.forEach((name) => gl.enable(gl[name]));
    gl.blendFunc(gl.ZERO, gl.ONE);
    gl.blendEquationSeparate(gl.FUNC_SUBTRACT, gl.MIN);
    gl.cullFace(gl.FRONT_AND_BACK);
    gl.scissor(1, 1, 2, 2);
    gl.viewport(3, 4, 5, 6);
    gl.colorMask(false, true, false, false);
    gl.bindVertexArray(gl.createVertexArray());
    gl.enableVertexAttribArray(0);
    gl.pixelStorei(gl.UNPACK_FLIP_Y_WEBGL, true);
    gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, true);
    gl.bindBuffer(gl.PIXEL_UNPACK_BUFFER, gl.createBuffer());
    for (let unit = 0; unit < 8; unit++) {
      gl.activeTexture(gl.TEXTURE0 + unit);
      gl.bindTexture(gl.TEXTURE_2D, [to, bystander, from][unit % 3].texture);
      gl.bindSampler(unit, gl.createSampler());
    }
    gl.activeTexture(gl.TEXTURE5);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAG_FILTER, gl.NEAREST);

    const parameters = [
      ...capabilities,
      'BLEND_EQUATION_RGB',
      'BLEND_EQUATION_ALPHA',
      'BLEND_SRC_RGB',
      'VIEWPORT',
      'SCISSOR_BOX',
      'COLOR_WRITEMASK',
      'COLOR_CLEAR_VALUE',
      'CURRENT_PROGRAM',
      'VERTEX_ARRAY_BINDING',
      'DRAW_FRAMEBUFFER_BINDING',
      'READ_FRAMEBUFFER_BINDING',
      'ACTIVE_TEXTURE',
      'UNPACK_FLIP_Y_WEBGL',
      'PIXEL_UNPACK_BUFFER_BINDING',
    ];
    const snapshot = () => {
      const state = parameters
        .map((name) => gl.getParameter(gl[name]))
        .flatMap((value) => (value?.length ? [...value] : [value]));
      for (const unit of [0, 1, 2, 3, 4, 6, 7, 5]) {
        gl.activeTexture(gl.TEXTURE0 + unit);
        state.push(gl.getParameter(gl.TEXTURE_BINDING_2D), gl.getParameter(gl.SAMPLER_BINDING));
      }
      return [
        ...state,
        gl.getTexParameter(gl.TEXTURE_2D, gl.TEXTURE_MAG_FILTER),
        gl.getTexParameter(gl.TEXTURE_2D, gl.TEXTURE_WRAP_S),
      ];
    };

    const guest = new BlurRenderer(gl);
    cases.forEach((options, index) => {
      const before = snapshot();
      guest.render(from, to.framebuffer, options);
      expect(snapshot()).to.have.ordered.members(before);
      expect(gl.getError()).to.equal(gl.NO_ERROR);
      expectSameBytes(other.read(to).data, expected[index], JSON.stringify(options));
    });
  });

  it('resizes into a smaller framebuffer, reusing what it can', () => {
    const resize = { width: 30, height: 20 };
    const small = texture(resize);
    for (const options of [
      { sigma: 0 },
      { sigma: 9 },
      { sigma: 9, method: 'box' },
      { sigma: 5, method: 'box' },
    ]) {
      renderer.render({ ...input, version: 'resized' }, small.framebuffer, { ...options, resize });
      expectBlurOf(read(small), picture, { ...options, resize });
    }
  });

  it('takes a depth texture as a map, even while the output has it attached', () => {
    const target = texture({ width: 83, height: 57 });
    const depth = gl.createTexture();
    gl.bindTexture(gl.TEXTURE_2D, depth);
    gl.texStorage2D(gl.TEXTURE_2D, 1, gl.DEPTH_COMPONENT24, 83, 57);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_COMPARE_MODE, gl.COMPARE_REF_TO_TEXTURE);
    gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.DEPTH_ATTACHMENT, gl.TEXTURE_2D, depth, 0);
    gl.clearBufferfv(gl.DEPTH, 0, [1]);
    gl.enable(gl.SCISSOR_TEST);
    gl.scissor(0, 0, 40, 57);
    gl.clearBufferfv(gl.DEPTH, 0, [0.2]);
    gl.disable(gl.SCISSOR_TEST);
    const map = paint(83, 57, (x) => grey(x < 40 ? 51 : 255));
    for (const into of [output, target]) {
      for (const name of ['sigmaMap', 'mask']) {
        renderer.render(input, into.framebuffer, {
          sigma: 9,
          [name]: { texture: depth, width: 83, height: 57 },
        });
        expectBlurOf(read(into), picture, { sigma: 9, [name]: map }, VARYING);
      }
    }
  });

  it('filters 32-bit floats itself where the device cannot', () => {
    const other = ownContext();
    const { gl } = other;
    const restore = patch(gl, 'getExtension', (original, [name]) =>
      name === 'OES_texture_float_linear' ? null : original(),
    );
    const floats = other.texture({ width: 83, height: 57 }, gl.RGBA32F);
    gl.texSubImage2D(
      gl.TEXTURE_2D,
      0,
      0,
      0,
      83,
      57,
      gl.RGBA,
      gl.FLOAT,
      Float32Array.from(picture.data, (level) => level / 255),
    );
    const to = other.texture({ width: 83, height: 57 });
    new BlurRenderer(gl).render(floats, to.framebuffer, { sigma: 6 });
    restore();
    expectBlurOf(other.read(to), picture, { sigma: 6 });
  });

  it('refuses a texture that would read as black', async () => {
    const [integers, deleted] = [texture({ width: 4, height: 4 }, gl.RGBA8UI), texture(picture)];
    gl.deleteTexture(deleted.texture);
    await expectBlurError(() => blurred({ sigmaMap: integers }), 'invalid-source', /sigmaMap.*integer/);
    await expectBlurError(() => blurred({}, deleted), 'invalid-source', /input.*deleted/);
    expect(gl.getError()).to.equal(gl.INVALID_OPERATION);
  });

  it('works under clip control, and leaves it on', function () {
    const control = gl.getExtension('EXT_clip_control');
    if (!control) this.skip();
    control.clipControlEXT(control.UPPER_LEFT_EXT, control.ZERO_TO_ONE_EXT);
    const results = [{ sigma: 1 }, { sigma: 9, regions: 'inset(9px 0 0)' }].map((options) => [
      blurred(options),
      options,
    ]);
    const after = [control.CLIP_ORIGIN_EXT, control.CLIP_DEPTH_MODE_EXT].map((name) => gl.getParameter(name));
    control.clipControlEXT(control.LOWER_LEFT_EXT, control.NEGATIVE_ONE_TO_ONE_EXT);
    expect(after).to.deep.equal([control.UPPER_LEFT_EXT, control.ZERO_TO_ONE_EXT]);
    for (const [result, options] of results) expectBlurOf(result, picture, options);
  });

  it('leaves each draw buffer its own colour mask and blending', function () {
    const other = ownContext();
    const { gl } = other;
    const indexed = gl.getExtension('OES_draw_buffers_indexed');
    if (!indexed) this.skip();
    indexed.colorMaskiOES(0, true, false, false, true);
    indexed.colorMaskiOES(1, false, true, false, false);
    indexed.enableiOES(gl.BLEND, 0);
    indexed.blendEquationiOES(0, gl.FUNC_SUBTRACT);
    indexed.blendEquationiOES(1, gl.MIN);
    const state = () =>
      JSON.stringify([
        gl.isEnabled(gl.BLEND),
        [0, 1, 2].map((buffer) =>
          [gl.COLOR_WRITEMASK, gl.BLEND_EQUATION_RGB].map((name) => gl.getIndexedParameter(name, buffer)),
        ),
      ]);
    const [before, to] = [state(), other.texture(noise(83, 57))];
    const options = { sigma: 4, regions: 'inset(9px)' };
    new BlurRenderer(gl).render(other.texture(picture), to.framebuffer, options);
    expect(state()).to.equal(before);
    expectBlurOf(other.read(to), picture, options);
  });

  it('compiles and allocates nothing in a second sweep (long)', async () => {
    const wide = texture({ width: 1920, height: 1080 });
    const into = texture({ width: 1920, height: 1080 });
    // A texture depends on the plan's grids and a shader on its lengths, neither of which needs real drawing.
    const undo = ['drawArrays', 'clearBufferfv', 'invalidateFramebuffer'].map((name) =>
      patch(gl, name, () => {}),
    );
    const sweep = () => {
      for (let step = 0; step <= 2000; step++)
        renderer.render(wide, into.framebuffer, { sigma: step * 0.05 });
    };
    const first = await countGlCalls(ALLOCATING, sweep);
    const second = await countGlCalls(ALLOCATING, sweep);
    undo.forEach((restore) => restore());
    expect(first.createTexture).to.be.above(0);
    expect(Object.values(second)).to.deep.equal(ALLOCATING.map(() => 0));
  });

  it('reuses the halvings while the version stays, and only then', async () => {
    const changing = texture(picture);
    const draws = async (version, sigma) =>
      (await countGlCalls(['drawArrays'], () => blurred({ sigma }, { ...changing, version }))).drawArrays;
    const fresh = await draws(1, 17);
    expect(await draws(1, 18)).to.equal(fresh - 3);
    for (const options of [
      { sigma: 40 },
      { sigma: 9, edge: 'clamp' },
      { sigma: 9, light: 'linear' },
      { sigma: [20, 1] },
      { sigma: 18 },
    ]) {
      expectSameBytes(
        blurred(options, { ...changing, version: 1 }).data,
        blurred(options).data,
        JSON.stringify(options),
      );
    }
    const next = noise(83, 57);
    gl.bindTexture(gl.TEXTURE_2D, changing.texture);
    gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, 0, 83, 57, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(next.data));
    for (const version of [undefined, 2])
      expectBlurOf(blurred({ sigma: 18 }, { ...changing, version }), next, { sigma: 18 });
  });

  it('gives an impulse the variance sigma² under box and mean', () => {
    const impulse = texture(paint(83, 57, (x, y) => grey(x === 41 && y === 28 ? 255 : 0)));
    const floats = texture({ width: 83, height: 57 }, gl.RGBA32F);
    for (const method of ['box', 'mean']) {
      for (const sigma of [0.4, 1, 1.01, 2.5, 6]) {
        renderer.render(impulse, floats.framebuffer, { method, sigma });
        const reds = read(floats, new Float32Array(4 * 83 * 57)).data.filter((_, index) => index % 4 === 0);
        expect(
          reds.reduce((sum, weight, pixel) => sum + weight * ((pixel % 83) - 41) ** 2, 0) / sigma ** 2,
        ).to.be.closeTo(1, 0.02);
      }
    }
  });

  it('offers the integral image as a texture', () => {
    const sums = renderer.integralImage(input);
    blurred({ method: 'box' });
    gl.bindFramebuffer(gl.FRAMEBUFFER, gl.createFramebuffer());
    gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, sums.texture, 0);
    const data = new Uint32Array(4 * sums.width * sums.height);
    gl.readPixels(0, 0, sums.width, sums.height, gl.RGBA_INTEGER, gl.UNSIGNED_INT, data);
    expectSameBytes(data, prefixSums(picture, 'both').data, 'sums');
  });

  it('keeps its pool within bounds, and frees everything when disposed', async () => {
    const names = ['Texture', 'Framebuffer', 'Program', 'Sampler', 'VertexArray'];
    const own = new BlurRenderer(gl);
    const held = new Map();
    const undo = [
      patch(
        gl,
        'texStorage2D',
        (original, [, , , width, height]) => (
          held.set(gl.getParameter(gl.TEXTURE_BINDING_2D), 8 * width * height),
          original()
        ),
      ),
      patch(gl, 'drawArrays', () => {}),
    ];
    const counts = await countGlCalls(
      names.flatMap((name) => [`create${name}`, `delete${name}`]),
      () => {
        for (let width = 1000; width < 1030; width++)
          own.render({ ...input, width, height: 1000, version: width }, output.framebuffer, {
            sigma: width % 2 ? 1 : 6,
          });
        const alive = [...held].reduce(
          (sum, [texture, bytes]) => sum + (gl.isTexture(texture) ? bytes : 0),
          0,
        );
        expect(alive).to.be.within(2 ** 20, 128 * 2 ** 20 + 4 * 1030 * 1000);
        own.dispose();
      },
    );
    undo.forEach((restore) => restore());
    for (const name of names)
      expect(counts[`delete${name}`], name).to.equal(counts[`create${name}`]).and.be.above(0);
    await expectBlurError(() => own.render(input, null, {}), 'disposed', /disposed/);
  });

  it('refuses bad arguments', async () => {
    await expectBlurError(
      () => new BlurRenderer(document.createElement('canvas').getContext('2d')),
      'webgl-unavailable',
      /WebGL2/,
    );
    await expectBlurError(
      () => renderer.render(input.texture, null, {}),
      'invalid-source',
      /texture, width, height/,
    );
    await expectBlurError(() => renderer.render({ ...input, width: 0 }, null, {}), 'invalid-source', /empty/);
    await expectBlurError(
      () => renderer.render(input, output.texture, {}),
      'invalid-option',
      /WebGLFramebuffer/,
    );
    await expectBlurError(() => renderer.render(input, null, { sigma: NaN }), 'invalid-option', /NaN/);
  });

  it('works again once a lost context is restored', async () => {
    const other = ownContext();
    const guest = new BlurRenderer(other.gl);
    const run = () => {
      const [from, to] = [other.texture(picture), other.texture(picture)];
      guest.render(from, to.framebuffer, { sigma: 7 });
      return other.read(to).data;
    };
    const before = run();
    const stale = other.texture(picture);
    const losing = other.gl.getExtension('WEBGL_lose_context');
    const event = (type) =>
      new Promise((done) =>
        other.gl.canvas.addEventListener(type, (fired) => (fired.preventDefault(), setTimeout(done))),
      );
    losing.loseContext();
    const lost = event('webglcontextlost');
    await expectBlurError(() => guest.render(stale, null, {}), 'context-lost', /restored/);
    await lost;
    losing.restoreContext();
    await event('webglcontextrestored');
    expectSameBytes(run(), before, 'after the loss');
  });
});

it('the first render in a context leaves the read framebuffer as found', () => {
  const { gl, texture } = ownContext();
  const [dark, light, output] = [10, 200, 0].map((level) =>
    texture({ width: 1, height: 1, data: [level, 0, 0, 255] }),
  );
  gl.bindFramebuffer(gl.READ_FRAMEBUFFER, dark.framebuffer);
  new BlurRenderer(gl).render(light, output.framebuffer);
  const pixel = new Uint8Array(4);
  gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixel);
  expect(pixel[0]).to.equal(10);
});
