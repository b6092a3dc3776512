import { expect } from 'chai';

it('knows Chromium, and blurs, on a page that is not secure and in its worker', async () => {
  const address = new URL('./insecure.html', import.meta.url);
  address.hostname = 'insecure.test';
  const reports = await new Promise((done) => {
    addEventListener('message', ({ data }) => done(data), { once: true });
    document.body.append(Object.assign(document.createElement('iframe'), { src: address }));
  });
  const expected = { isSecureContext: false, isBlink: true, isGecko: false, isWebKitGtk: false };
  expect(reports).to.deep.equal({ page: expected, worker: expected });
});
