// Writes the parts of the site that come from elsewhere: images, the benchmark's page, the segmenter and the API reference.
import { cp, mkdir, rm, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { citySvg, depthSvg, logoSvg, subjectSvg } from '../src/art/city.js';
import { linkReferences } from './reference-links.js';
import { writeElementReference, writeEntryReference } from './reference.js';

for (const folder of ['pages/public', 'pages/api']) {
  await rm(folder, { recursive: true, force: true });
  await mkdir(folder);
}
const files = {
  'city.svg': citySvg(),
  'subject.svg': subjectSvg(),
  'depth.svg': depthSvg(),
  'logo.svg': logoSvg(),
  'photos.json': '[]',
};
for (const [name, content] of Object.entries(files)) await writeFile(`pages/public/${name}`, content);
await cp(dirname(fileURLToPath(import.meta.resolve('@gpu-blur/bench/page'))), 'pages/public/benchmark', {
  recursive: true,
});
await cp(
  dirname(fileURLToPath(import.meta.resolve('@mediapipe/selfie_segmentation'))),
  'pages/public/mediapipe',
  {
    recursive: true,
    filter: (path) => !/\.(md|json|ts)$/.test(path),
  },
);
// The licence requires a copy of itself beside those files, and the package has none.
await cp('licenses/Apache-2.0.txt', 'pages/public/mediapipe/LICENSE.txt');
await writeElementReference();
for (const name of ['webgl', 'webgpu', 'cpu', 'math']) await writeEntryReference(name);
for (const name of ['three', 'tsl', 'postprocessing', 'pixi', 'mediapipe'])
  await writeEntryReference(name, 'engines');
for (const name of ['stackblur', 'canvas']) await writeEntryReference(name, 'compat');
await linkReferences();
