// The ramp editor's state, and its form in the page's query string. People keep links, so every version that was ever
// written has to stay readable.

export const DIRECTIONS = ['to bottom', 'to top', 'to right', 'to left', 'from the centre'] as const;
export const LIMITS = { sigma: { min: 0, max: 64 }, height: { min: 40, max: 400 } };

export interface RampSettings {
  sigma: number;
  height: number;
  direction: (typeof DIRECTIONS)[number];
  /** From 0 to 1, at evenly spaced positions. */
  strengths: number[];
}

const VERSION = '1';

/** Links leave out what equals these, so changing one needs a new link version. */
export const DEFAULTS: Readonly<RampSettings> = {
  sigma: 16,
  height: 160,
  direction: 'to bottom',
  strengths: [1, 0.75, 0.5, 0.25, 0],
};

export function rampOf({ direction, strengths }: RampSettings): string {
  return direction === 'from the centre'
    ? `radial-gradient(${strengths.join(', ')})`
    : `linear-gradient(${direction}, ${strengths.join(', ')})`;
}

/** The query string, which is empty for the defaults. */
export function writeQuery(settings: RampSettings): string {
  const changed = Object.entries(settings)
    .map(([name, value]) => [name, String(value)])
    .filter(([name, text]) => text !== String(DEFAULTS[name as keyof RampSettings]));
  return changed.length ? `?${new URLSearchParams([['v', VERSION], ...changed])}` : '';
}

/** The number in `text`, or undefined if there is none within the limits. */
export function readNumber(text: string, { min, max } = { min: 0, max: 1 }): number | undefined {
  return text.trim() && Number(text) >= min && Number(text) <= max ? Number(text) : undefined;
}

function readValue(name: string, text: string): RampSettings[keyof RampSettings] | undefined {
  if (name === 'sigma' || name === 'height') return readNumber(text, LIMITS[name]);
  if (name === 'direction') return DIRECTIONS.find((direction) => direction === text);
  const strengths = text.split(',').map((strength) => readNumber(strength));
  const isComplete = strengths.length === DEFAULTS.strengths.length;
  return isComplete && strengths.every((strength) => strength !== undefined) ? strengths : undefined;
}

/** Takes all that it can from a query string, and says what it could not. Returns undefined if it holds no ramp. */
export function readQuery(query: string): { settings: RampSettings; problem: string } | undefined {
  const entries = new URLSearchParams(query);
  if (!entries.has('v')) return undefined;
  const settings = { ...DEFAULTS };
  const problems = entries.get('v') === VERSION ? [] : ['This link is from a newer ramp editor.'];
  // Other parameters are not reported, since sites add their own to the links that they pass on.
  for (const [name, text] of [...entries].filter(([key]) => Object.hasOwn(DEFAULTS, key))) {
    const value = readValue(name, text);
    if (value === undefined) problems.push(`The link's ${name} of "${text}" was not understood.`);
    else Object.assign(settings, { [name]: value });
  }
  return { settings, problem: problems.join(' ') };
}
