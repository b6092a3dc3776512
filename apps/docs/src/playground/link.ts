// A link is `#v=1&` and the settings that differ from the defaults, as a query string. People keep links, so
// every version that was ever written has to stay readable.
import { CHOICES, DEFAULTS, type Settings } from './settings';

const VERSION = '1';

export function writeLink(settings: Settings): string {
  const changed = Object.entries(settings).filter(
    // An empty number field has no value to store.
    ([name, value]) => value !== DEFAULTS[name as keyof Settings] && value !== '',
  );
  return `#${new URLSearchParams([['v', VERSION], ...changed.map(([name, value]) => [name, String(value)])])}`;
}

/** Whether a hash holds settings, as opposed to naming a place on the page. */
export const isLink = (hash: string): boolean => new URLSearchParams(hash.replace(/^#/, '')).has('v');

function readValue(name: keyof Settings, text: string): Settings[keyof Settings] | undefined {
  if (name in CHOICES) return CHOICES[name as keyof typeof CHOICES].find((choice) => choice === text);
  if (name === 'ramp' || name === 'regions' || name === 'center') return text;
  if (typeof DEFAULTS[name] === 'boolean')
    return text === 'true' ? true : text === 'false' ? false : undefined;
  return text.trim() && Number.isFinite(Number(text)) ? Number(text) : undefined;
}

/** Takes all that it can from a link, and says what it could not. */
export function readLink(hash: string): { settings: Settings; problem: string } {
  const entries = new URLSearchParams(hash.replace(/^#/, ''));
  const settings = { ...DEFAULTS };
  if (!entries.has('v')) return { settings, problem: '' };
  const problems = entries.get('v') === VERSION ? [] : ['This link is from a newer playground.'];
  entries.delete('v');
  for (const [name, text] of entries) {
    const value = Object.hasOwn(DEFAULTS, name) ? readValue(name as keyof Settings, text) : undefined;
    if (value === undefined) problems.push(`The link's ${name} of "${text}" was not understood.`);
    else Object.assign(settings, { [name]: value });
  }
  return { settings, problem: problems.join(' ') };
}
