import { flat, grey } from '@gpu-blur/testing';
import { canvasOf, until } from '@gpu-blur/testing/browser';
import { blurTrack } from '@gpu-blur/webgl';
import { executeServerCommand } from '@web/test-runner-commands';
import { expect } from 'chai';

it('blurTrack says that autoplay is blocked, and starts after a click', async () => {
  const canvas = canvasOf(flat(32, 32, grey(200)));
  const [source] = canvas.captureStream().getVideoTracks();
  setInterval(() => canvas.getContext('2d').drawImage(canvas, 0, 0), 30);
  const errors = [];
  let frames = 0;
  await blurTrack(source, { mask: () => void frames++, onError: (error) => errors.push(error) });
  await until(() => errors.length);
  expect([errors[0].name, frames]).to.deep.equal(['BlurError', 0]);
  expect(errors[0].message).to.match(/autoplay/);
  await executeServerCommand('click', [10, 10]);
  await until(() => frames > 2);
  expect(errors).to.have.length(1);
});
