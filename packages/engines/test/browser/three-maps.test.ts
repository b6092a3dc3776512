import { expectBlurOf, grey, paint, scene, VARYING } from '@gpu-blur/testing';
import { canvasOf, imageDataOf, loadVideo, loadImage, shownPixels, until } from '@gpu-blur/testing/browser';
import { expect } from 'chai';
import { AGES, screenOf, sceneShowing, startThree } from './engines.js';

const image = scene(64, 48);
/** White in the top left corner alone, in whole blocks of a compressed texture. */
const map = paint(16, 12, (x, y) => grey(x < 8 && y < 4 ? 255 : 0));
const upsideDown = paint(16, 12, (x, y) => grey(x < 8 && y >= 8 ? 255 : 0));
const bytesOf = ({ data }) => new Uint8Array(data);

/** DXT1 blocks, each of one colour. */
function compress({ data, width, height }) {
  const blocks = [];
  for (let y = 0; y < height; y += 4)
    for (let x = 0; x < width; x += 4) blocks.push(...Array(4).fill(data[4 * (y * width + x)]), 0, 0, 0, 0);
  return [{ data: new Uint8Array(blocks), width, height }];
}

const flipped = ({ data, width, height }) =>
  paint(width, height, (x, y) => [...data.subarray(4 * ((height - 1 - y) * width + x)).subarray(0, 4)]);

for (const { age, label } of AGES) {
  describe(`The maps of a BlurPass, ${label}`, () => {
    let engine, THREE, renderer, gl, composer, pass;
    before(async () => {
      ({ engine, THREE, renderer, gl } = await startThree(age, image));
      composer = new engine.EffectComposer(renderer);
      composer.addPass(new engine.RenderPass(...sceneShowing(THREE, image)));
      composer.addPass((pass = new engine.BlurPass({ sigma: 3 })));
    });
    afterEach(() => expect(gl.getError()).to.equal(gl.NO_ERROR));
    after(() => renderer.forceContextLoss());

    function shown(maps) {
      Object.assign(pass, { mask: undefined, sigmaMap: undefined }, maps);
      composer.render();
      return screenOf(gl);
    }
    const expectResult = (maps, pixels) =>
      expectBlurOf(shown(maps), image, { sigma: 3, light: 'linear', ...pixels }, VARYING);
    function expectMap(texture, pixels = map) {
      for (const name of ['mask', 'sigmaMap']) expectResult({ [name]: texture }, { [name]: pixels });
    }
    const expectRefusal = (mask, message) =>
      expect(() => shown({ mask })).to.throw(engine.BlurError, message);
    const frameOf = (pixels) => new VideoFrame(canvasOf(pixels), { timestamp: 0 });
    function frameTexture(frame) {
      const texture = new THREE.VideoFrameTexture();
      texture.setFrame(frame);
      return texture;
    }
    function drawMap(target) {
      renderer.setRenderTarget(target);
      renderer.render(...sceneShowing(THREE, map));
      return target;
    }

    for (const flipY of [true, false]) {
      const withFlip = (texture) => Object.assign(texture, { flipY });
      const asLaid = (pixels) => (flipY ? pixels : flipped(pixels));

      it(`lays a canvas, an image and ImageData as a material would, with flipY ${flipY}`, async () => {
        const element = await loadImage(canvasOf(map).toDataURL());
        // The size of its layout box is not that of its pixels.
        element.width = element.height = 5;
        for (const source of [canvasOf(map), element, imageDataOf(map)])
          expectMap(withFlip(new THREE.CanvasTexture(source)), asLaid(map));
      });

      it(`follows a VideoFrameTexture, also once its frame is closed, with flipY ${flipY}`, () => {
        const texture = withFlip(new THREE.VideoFrameTexture());
        expectResult({ mask: texture }, {});
        for (const pixels of [map, upsideDown]) {
          const frame = frameOf(pixels);
          texture.setFrame(frame);
          expectMap(texture, asLaid(pixels));
          frame.close();
          expectMap(texture, asLaid(pixels));
        }
      });

      it(`takes a paused video, with flipY ${flipY}`, async () => {
        const video = await loadVideo('plain');
        const texture = withFlip(new THREE.VideoTexture(video));
        expectResult({ sigmaMap: texture }, { sigmaMap: asLaid(shownPixels(video)) });
        texture.dispose();
      });

      it(`reads rows of data from the ${flipY ? 'top' : 'bottom'}, with flipY ${flipY}`, () => {
        const rows = flipY ? map : upsideDown;
        expectMap(withFlip(new THREE.DataTexture(bytesOf(rows), 16, 12)));
        const reds = Float32Array.from({ length: 16 * 12 }, (_, index) => rows.data[4 * index] / 255);
        expectMap(withFlip(new THREE.DataTexture(reds, 16, 12, THREE.RedFormat, THREE.FloatType)));
        if (renderer.extensions.has('WEBGL_compressed_texture_s3tc'))
          expectMap(
            withFlip(new THREE.CompressedTexture(compress(upsideDown), 16, 12, THREE.RGB_S3TC_DXT1_Format)),
          );
      });
    }

    it('takes a bitmap, which ignores flipY and so is flipped when it is made, also once it is closed', async () => {
      const texture = new THREE.CanvasTexture(await createImageBitmap(canvasOf(upsideDown)));
      expectMap(texture);
      renderer.initTexture(texture);
      texture.image.close();
      expectMap(texture);
    });

    it('takes what was rendered: a target, its depth, and a copy of it', () => {
      for (const samples of [0, 4])
        expectMap(drawMap(new THREE.WebGLRenderTarget(16, 12, { samples })).texture);

      const copy = new THREE.FramebufferTexture(16, 12);
      drawMap(new THREE.WebGLRenderTarget(16, 12));
      renderer.copyFramebufferToTexture(copy);
      renderer.setRenderTarget(null);
      expectMap(copy);

      const depthTexture = new THREE.DepthTexture();
      const [view, camera] = sceneShowing(THREE, map);
      view.children[0].position.y = -1;
      renderer.setRenderTarget(new THREE.WebGLRenderTarget(16, 12, { depthTexture }));
      renderer.render(view, camera);
      renderer.setRenderTarget(null);
      expectResult(
        { sigmaMap: depthTexture },
        { sigmaMap: paint(16, 12, (x, y) => grey(y < 6 ? 255 : 128)) },
      );
    });

    it('takes an ExternalTexture, whatever its filters are', () => {
      const texture = new THREE.ExternalTexture();
      expectResult({ sigmaMap: texture }, {});
      renderer.resetState();
      texture.sourceTexture = gl.createTexture();
      gl.bindTexture(gl.TEXTURE_2D, texture.sourceTexture);
      gl.pixelStorei(gl.UNPACK_FLIP_Y_WEBGL, false);
      gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, 16, 12, 0, gl.RGBA, gl.UNSIGNED_BYTE, bytesOf(upsideDown));
      renderer.resetState();
      expectMap(texture);
    });

    it('counts a map as none only until it has loaded', async () => {
      const video = new THREE.VideoTexture(document.createElement('video'));
      for (const empty of [
        new THREE.Texture(),
        new THREE.DataTexture(),
        new THREE.CompressedTexture(),
        video,
      ])
        expectResult({ sigmaMap: empty }, {});
      const texture = new THREE.Texture(new Image());
      expectResult({ sigmaMap: texture }, {});
      texture.image.src = canvasOf(map).toDataURL();
      await texture.image.decode();
      expectMap(texture);
    });

    it('refuses a map that it can never read', async () => {
      const notFlat = [
        new THREE.CubeTexture(),
        new THREE.WebGLCubeRenderTarget(4).texture,
        new THREE.DataArrayTexture(new Uint8Array(8), 1, 1, 2),
        new THREE.Data3DTexture(new Uint8Array(8), 1, 1, 2),
        new THREE.CompressedArrayTexture([], 4, 4, 2),
      ];
      for (const texture of notFlat) expectRefusal(texture, /mask must be a 2D texture/);

      const frame = frameOf(map);
      frame.close();
      expectRefusal(frameTexture(frame), /mask.*closed/);

      const broken = Object.assign(new Image(), { src: 'data:image/png;base64,AAAA' });
      await until(() => broken.complete);
      expectRefusal(new THREE.Texture(broken), /mask.*failed to load/);
      expectRefusal(new THREE.Texture(document.createElement('div')), /mask.*no size/);
      if (!renderer.extensions.has('WEBGL_compressed_texture_pvrtc')) {
        const texture = new THREE.CompressedTexture(compress(map), 16, 12, THREE.RGB_PVRTC_4BPPV1_Format);
        expectRefusal(texture, /mask.*format/);
      }
    });
  });
}
