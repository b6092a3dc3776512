import type { DefaultTheme } from 'vitepress';

// VitePress sends these functions to the browser as text, so they cannot use anything outside their own bodies.
export const search: DefaultTheme.Config['search'] = {
  provider: 'local',
  options: {
    miniSearch: {
      options: {
        // A compound name counts both whole and in parts. So `nextjs` finds "Next.js", and `--gpu-blur-sigma` finds
        // itself before every text with "blur" and "sigma".
        tokenize: (text) =>
          (text.match(/[\p{L}\p{N}]+(?:[-.][\p{L}\p{N}]+)*/gu) ?? []).flatMap((name) => {
            const parts = name.split(/[-.]/);
            return parts.length > 1 ? [parts.join(''), ...parts] : parts;
          }),
      },
      searchOptions: {
        // The guides explain what the API pages only list, and those repeat each option many times. A section whose
        // heading has the word is about it, where others only mention it.
        boostDocument: (id: string) => (id.startsWith('/guide/') ? 2 : 1),
        boost: { title: 8, text: 2, titles: 1 },
      },
    },
  },
};
