// The site's sample picture: a harbour at dusk. Small bright lights and hard edges show what a blur does.

const CITY = { width: 1600, height: 1000 };
const WATER = 700;
const LIGHTS = ['#ffd98a', '#ffc15e', '#fff3d0', '#ff9d5c', '#8fe3ff'];
const NEON = ['#ff3d81', '#2ff3e0', '#ffe14d', '#ff6b35', '#9d7bff'];

/** The same numbers on every build. */
function seeded(): (low: number, high: number) => number {
  let state = 20;
  return (low, high) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor(low + ((high - low) * state) / 2 ** 32);
  };
}

const rect = (x: number, y: number, width: number, height: number, fill: string, opacity = 1): string =>
  `<rect x="${x}" y="${y}" width="${width}" height="${height}" fill="${fill}"${opacity < 1 ? ` opacity="${opacity.toFixed(2)}"` : ''}/>`;
const dot = (x: number, y: number, radius: number, fill: string): string =>
  `<circle cx="${x}" cy="${y}" r="${radius}" fill="${fill}"/>`;

function gradient(id: string, colours: string[]): string {
  const stops = colours.map(
    (colour, index) => `<stop offset="${index / (colours.length - 1)}" stop-color="${colour}"/>`,
  );
  return `<linearGradient id="${id}" x2="0" y2="1">${stops.join('')}</linearGradient>`;
}

function svg({ width, height }: typeof CITY, content: string): string {
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">${content}</svg>`;
}

/** The sailing boat, which the masks treat as the subject. */
function boat(sail: string, jib: string, hull: string): string {
  return (
    `<path d="M1006 520q-20 190-136 318h136z" fill="${sail}"/><path d="M1018 560q96 140 110 278h-110z" fill="${jib}"/>` +
    `<path d="M1008 500h8v352h-8zM846 850h306l-44 50H896z" fill="${hull}"/>`
  );
}

export function citySvg(): string {
  const between = seeded();
  const pick = (colours: string[]): string => colours[between(0, colours.length)];
  const parts = [
    gradient('sky', ['#141446', '#35246e', '#8a3584', '#ee5f5b', '#ffc06b']),
    gradient('sea', ['#c2546a', '#3d2668', '#171744', '#0a0e2c']),
    rect(0, 0, CITY.width, WATER, 'url(#sky)'),
    rect(0, WATER, CITY.width, CITY.height - WATER, 'url(#sea)'),
  ];
  const reflect = (x: number, spread: number, colour: string, count: number): void => {
    for (let ripple = 0; ripple < count; ripple++) {
      const depth = between(4, 290);
      const width = between(8, 30) + Math.floor(depth / 9);
      parts.push(
        rect(
          x + between(-spread, spread) - (width >> 1),
          WATER + depth,
          width,
          3,
          colour,
          0.95 - depth / 380,
        ),
      );
    }
  };

  for (let star = 0; star < 130; star++)
    parts.push(dot(between(0, 1600), between(0, 300), between(10, 26) / 10, '#fff'));
  parts.push(dot(560, 470, 150, '#ffe9a8'));
  for (let cloud = 0; cloud < 22; cloud++)
    parts.push(
      rect(
        between(-100, 1500),
        between(300, 560),
        between(120, 380),
        between(4, 11),
        pick(['#ff9a76', '#c8457e', '#ffcf8f']),
        0.7,
      ),
    );
  reflect(560, 70, '#ffd98a', 110);

  for (const [layer, colour] of ['#8a3d7c', '#45266a', '#191540'].entries()) {
    for (let x = -20; x < CITY.width;) {
      const width = between(46, 96);
      // The skyline dips in front of the sun.
      const height = Math.floor(
        between(130, 440 - 40 * layer) * Math.min(0.3 + Math.abs(x - 520) / 520, 1.1),
      );
      const top = WATER - height;
      parts.push(rect(x, top, width, height, colour));
      if (height > 300)
        parts.push(
          rect(x + (width >> 1), top - 46, 3, 46, colour),
          dot(x + (width >> 1) + 1.5, top - 48, 4, '#ff4d4d'),
        );
      for (let y = top + 12; layer > 0 && y < WATER - 14; y += 17) {
        for (let left = x + 8; left < x + width - 12; left += 13)
          if (between(0, 10) < 2 + layer)
            parts.push(rect(left, y, 7, 9, pick(LIGHTS), layer === 1 ? 0.6 : 1));
      }
      if (layer === 2) {
        const neon = pick(NEON);
        if (height > 130)
          parts.push(
            between(0, 2)
              ? rect(x + 6, top + 4, width - 12, 9, neon)
              : rect(x + width - 9, top + 20, 9, 80, neon),
          );
        reflect(x + (width >> 1), 14, neon, 22);
      }
      x += width + between(0, 6 + 12 * layer);
    }
  }
  parts.push(rect(0, WATER - 6, CITY.width, 10, '#0d0b2a'));
  for (let x = 12; x < CITY.width; x += 32) parts.push(dot(x, WATER - 12, 4.5, '#fff3d0'));
  parts.push(boat('#fff4e0', '#ff5436', '#0a0820'));
  for (let x = 900; x < 1110; x += 34) parts.push(dot(x, 870, 5, '#ffd98a'));
  return svg(CITY, parts.join(''));
}

/** White on the boat. */
export function subjectSvg(): string {
  return svg(CITY, rect(0, 0, CITY.width, CITY.height, '#000') + boat('#fff', '#fff', '#fff'));
}

/** Brighter with distance from the boat's plane. */
export function depthSvg(): string {
  const depths = gradient('depth', ['#fff', '#fff', '#eee', '#ddd', '#bbb', '#777', '#000', '#333']);
  return svg(
    CITY,
    depths + rect(0, 0, CITY.width, CITY.height, 'url(#depth)') + boat('#000', '#000', '#000'),
  );
}

export function logoSvg(): string {
  const bell = [0, 1, 2, 3, 4, 5, 6].map(
    (step) =>
      `<stop offset="${step / 6}" stop-color="#f0502f" stop-opacity="${Math.exp(-((step / 3.4) ** 3)).toFixed(2)}"/>`,
  );
  return svg(
    { width: 32, height: 32 },
    `<radialGradient id="bell">${bell.join('')}</radialGradient>${dot(16, 16, 16, 'url(#bell)')}`,
  );
}
