import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

/** A fenced block of the manual or of a README. */
export interface Sample {
  /** Unique, and valid as a file name. */
  name: string;
  document: string;
  language: string;
  code: string;
}

const ROOT = fileURLToPath(new URL('../../../', import.meta.url));

export function documentedSamples(): Sample[] {
  const pages = readdirSync(`${ROOT}apps/docs/pages`, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.md') && !name.startsWith('api'))
    .map((name) => `apps/docs/pages/${name}`);
  const readmes = readdirSync(`${ROOT}packages`).map((name) => `packages/${name}/README.md`);
  return ['README.md', ...readmes, ...pages].flatMap((document) =>
    [...readFileSync(ROOT + document, 'utf8').matchAll(/^```(\w+).*\n([^]*?)^```/gm)].map(
      ([, language, code], index) => ({
        name: `${document.replace(/\W+/g, '-')}-${index}`,
        document,
        language,
        code,
      }),
    ),
  );
}
