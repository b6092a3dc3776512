// The test machines draw in software, which takes other branches than most users' machines do.
import '../browser/video.test.js';
import { fakeHardwareRenderer } from '@gpu-blur/testing/browser';
import { gpuIsSoftware, warmUp } from '@gpu-blur/webgl/internal';
import { expect } from 'chai';

fakeHardwareRenderer();

afterEach(async () => {
  await warmUp();
  expect(gpuIsSoftware(), 'the context is taken for software').to.equal(false);
});
