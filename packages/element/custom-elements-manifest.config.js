/** Points the manifest at the built entry, and leaves out what is not for users. */
const publicView = {
  name: 'public-view',
  packageLinkPhase({ customElementsManifest: { modules } }) {
    for (const module of modules) {
      module.path = 'dist/class.js';
      for (const { declaration } of module.exports) declaration.module = module.path;
      for (const declaration of module.declarations) {
        declaration.members = declaration.members?.filter((member) => member.description);
      }
    }
  },
};

export default {
  globs: ['src/element/gpu-blur.ts'],
  outdir: 'dist',
  litelement: true,
  packagejson: false,
  plugins: [publicView],
};
