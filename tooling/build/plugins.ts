import { readdir, readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { transformSync, type Plugin } from 'esbuild';
import { joinDeclarations, minifyGlsl } from './minify-glsl.js';
import { OWN_UNIFORM, renamed, shortNamesFor } from './shorten-names.js';

/** Leaves the imports between source files as they are. */
export const keepModules: Plugin = {
  name: 'keep-modules',
  setup: (bundler) => bundler.onResolve({ filter: /^\.\.?\/.*\.js$/ }, () => ({ external: true })),
};

export const inlineShaders: Plugin = {
  name: 'inline-shaders',
  async setup(bundler) {
    const minified = async (path: string): Promise<string> => minifyGlsl(await readFile(path, 'utf8'));
    const shaders = (await readdir('src', { recursive: true }))
      .filter((name) => name.endsWith('.glsl'))
      .sort();
    const names = shortNamesFor(await Promise.all(shaders.map((name) => minified(`src/${name}`))));
    bundler.initialOptions.mangleProps = OWN_UNIFORM;
    bundler.initialOptions.mangleCache = Object.fromEntries(
      [...names].filter(([name]) => OWN_UNIFORM.test(name)),
    );
    bundler.onLoad({ filter: /\.glsl$/ }, async ({ path }) => ({
      contents: joinDeclarations(renamed(await minified(path), names)),
      loader: 'text',
    }));
  },
};

/** Minifies Lit's `css` literals, and drops the line breaks between tags, which would show as spaces in text. */
export const minifyTemplates: Plugin = {
  name: 'minify-templates',
  setup(bundler) {
    const minifyCss = (_: string, rules: string): string =>
      `css\`${transformSync(rules, { loader: 'css', minify: true }).code.trim()}\``;
    bundler.onLoad({ filter: /[\\/](styles|template)\.ts$/ }, async ({ path }) => ({
      contents: (await readFile(path, 'utf8'))
        .replace(/\bcss`([^`]*)`/g, minifyCss)
        .replace(/([>}])\n\s+(?=<|\$\{)/g, '$1')
        .replace(/\n\s+(?=[.?]?[\w-]+=["$]|\/?>)/g, ' '),
      loader: 'ts',
    }));
  },
};

/** Statements that fill twgl's tables for attributes, textures and framebuffers, none of which are used here. */
const UNUSED_TABLES =
  /^(attrTypeMap|attachmentsByFormat|renderbufferFormats)\[.*$|^\{\n\s*(\/\/.*\n\s*)*const \w+ = (glTypeToTypedArray|formatInfo);[^]*?^\}/gm;

/** The setters of all types of uniform but those that the shaders here have. */
const UNUSED_UNIFORM_TYPES =
  /^typeMap\[(?!(FLOAT(_VEC\d|_MAT4)?|INT(_VEC2)?|BOOL|(UNSIGNED_INT_)?SAMPLER_2D(_ARRAY)?)\]).*$/gm;

/** What serves structs, and arrays of samplers or single numbers, of which the shaders here have none. */
const UNUSED_UNIFORM_SHAPES =
  /arraySetter: (sampler|int|float)ArraySetter,|^ +(addSetterToUniformTree\(|const (isArray = uniformInfo|uniformTree = )).*$/gm;

/** Whether a uniform is such an array, and whether uniforms came as a list of objects. */
const IS_A_LIST =
  /(?<=if \()(typeInfo\.arraySetter && )?isArray(?=\) \{\s+setter = )|Array\.isArray\(values\)(?=\) \{\s+const numValues)/g;

/** Puts the numbers of the uniform types in place of their names, which a bundler does not. */
function withTypeNumbers(code: string): string {
  return code.replace(
    /(?<=^typeMap\[)\w+/gm,
    (name) => new RegExp(`^const ${name} += (\\w+)`, 'm').exec(code)?.[1] ?? name,
  );
}

/** Whether a sampler was given a bare texture. Here, in WebGL2, it always gets one with its sampler object. */
const IS_BARE_TEXTURE = '!textureOrPair || isTexture(gl, textureOrPair)';

/**
 * Inlines the part of twgl.js that is used. Left to the user's bundler, 7 kB more would come along, since it
 * is made by statements at the top level; and Node would load the UMD build, which reads `self`.
 */
export const inlineTwgl: Plugin = {
  name: 'inline-twgl',
  setup(bundler) {
    bundler.onResolve({ filter: /^twgl\.js$/ }, ({ resolveDir }) => ({
      path: createRequire(`${resolveDir}/`).resolve('twgl.js/dist/7.x/twgl-full.module.js'),
    }));
    bundler.onLoad({ filter: /twgl-full\.module\.js$/ }, async ({ path }) => ({
      contents: withTypeNumbers((await readFile(path, 'utf8')).replace(UNUSED_UNIFORM_TYPES, ''))
        .replace(UNUSED_TABLES, '')
        .replace(IS_A_LIST, 'false')
        .replace(UNUSED_UNIFORM_SHAPES, '')
        .replace(IS_BARE_TEXTURE, 'false')
        .replaceAll('setter.location = location;', '')
        .replace(/^ +if \(isBuiltIn\(uniformInfo\)\) \{[^}]*\}/m, '')
        .replaceAll('return isWebGL2(gl) ?', 'return true ?')
        .replace(/^(typeMap\[.*?\{) Type: \w+, +size: +\d+,/gm, '$1')
        .replace(/^(typeMap\[.*?)( rows: \d,)? +cols: \d,/gm, '$1')
        .replace(/(?<=textureColor: )new /, '/* @__PURE__ */ new ')
        .replace(/^(const \S+ = )(\w+\(|\(function)/gm, '$1/* @__PURE__ */ $2'),
    }));
  },
};
