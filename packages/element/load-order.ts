import { readFile, writeFile } from 'node:fs/promises';
import { posix } from 'node:path';

/** For each module that is loaded on demand, one that is always needed before it. */
const LOADED_AFTER = {
  'shape-checks.js': 'gpu-blur.js',
  'page/react-hydration.js': 'gpu-blur.js',
  'stages/painted-stage.js': 'gpu-blur.js',
  'painters/layers-painter.js': 'stages/painted-stage.js',
  'painters/canvas-painter.js': 'stages/painted-stage.js',
  'painters/every-blur.js': 'painters/canvas-painter.js',
  'painters/film-planes.js': 'painters/canvas-painter.js',
  'painters/file-facts.js': 'painters/canvas-painter.js',
  'painters/cpu.js': 'painters/canvas-painter.js',
};

/**
 * esbuild takes each such module for a page of its own, and cuts what they share into a dozen small files, which
 * cost requests and compress badly. An empty import of the earlier module tells it that the two go together.
 */
export async function declareLoadOrder(): Promise<void> {
  for (const [later, earlier] of Object.entries(LOADED_AFTER)) {
    const statement = `import {} from "./${posix.relative(posix.dirname(later), earlier)}";\n`;
    const code = await readFile(`dist/${later}`, 'utf8');
    // At the end, so that the source map still fits.
    await writeFile(`dist/${later}`, code.replace('//# sourceMappingURL', `${statement}$&`));
  }
}
