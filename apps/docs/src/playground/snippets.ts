import { MAP_NAMES, optionsOf, type MapName, type Options, type Settings } from './settings';

const MAP_FILES = { sigmaMap: 'map.png', mask: 'mask.png' } as const;

const mapsOf = (settings: Settings): MapName[] => MAP_NAMES.filter((name) => settings[name] !== 'none');

function escapeAttribute(text: string): string {
  return text.replace(/[&"<>]/g, (character) => `&#${character.charCodeAt(0)};`);
}

export function htmlSnippet(settings: Settings, isVideo: boolean): string {
  const values = {
    ...optionsOf(settings),
    ...(settings.spill && { spill: true }),
    ...Object.fromEntries(mapsOf(settings).map((name) => [name, MAP_FILES[name]])),
  };
  const attributes = Object.entries(values).map(([name, value]) => {
    const attribute = name.replace(/[A-Z]/, (letter) => `-${letter.toLowerCase()}`);
    return value === true ? attribute : `${attribute}="${escapeAttribute([value].flat().join(' '))}"`;
  });
  const child = isVideo
    ? '<video src="video.mp4" muted autoplay loop></video>'
    : '<img src="photo.jpg" alt="">';
  return `<gpu-blur ${attributes.join(' ')}>\n  ${child}\n</gpu-blur>`;
}

/** The lengths in `options` are in the source's own pixels. */
export function scriptSnippet(settings: Settings, options: Options): string {
  // With `<` escaped, the code can be pasted into a script element whatever the text holds.
  const entries = Object.entries(options).map(
    ([name, value]) => `${name}: ${JSON.stringify(value).replaceAll('<', '\\u003c')}`,
  );
  return `import { blur } from 'gpu-blur/webgl';\n\nconst bitmap = await blur(source, { ${[...entries, ...mapsOf(settings)].join(', ')} });`;
}
