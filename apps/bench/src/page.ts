// The benchmark's page: a list of tests, a bar with the progress and Stop, and the results.
import { describeDevice } from './device.js';
import type { Progress } from './progress.js';
import { deviceNote, TITLES, type Results, type Table } from './results.js';
import type { GpuSuite } from './runner.js';
import { DESCRIPTIONS } from './ui/descriptions.js';
import { element } from './ui/element.js';
import { resultSection } from './ui/result-section.js';
import { runInFrame } from './ui/run-in-frame.js';

const byId = (id: string): HTMLElement => document.getElementById(id) as HTMLElement;
const results: Results = {};

function showProgress({ activity, done }: Progress): void {
  byId('activity').textContent = activity;
  (byId('progress') as HTMLProgressElement).value = done;
}

function showState(status: string, isRunning: boolean): void {
  byId('status').textContent = status;
  byId('tests').toggleAttribute('disabled', isRunning);
  byId('running').hidden = !isRunning;
}

function showResult(name: GpuSuite, table: Table): void {
  results[name] = table;
  Object.assign(byId('download'), {
    hidden: false,
    href: `data:application/json,${encodeURIComponent(JSON.stringify(results, null, 2))}`,
  });
  document.getElementById(name)?.remove();
  const section = resultSection(name, table);
  byId('output').prepend(section);
  section.focus({ preventScroll: true });
  section.scrollIntoView();
}

async function run(name: GpuSuite, button: HTMLElement): Promise<void> {
  const title = `“${TITLES[name]}”`;
  const stopping = new AbortController();
  byId('stop').onclick = () => stopping.abort();
  showState(`Running ${title}. Keep this tab in front.`, true);
  showProgress({ activity: 'Loading', done: 0 });
  // The button that had the focus is now disabled.
  byId('stop').focus({ preventScroll: true });
  try {
    const table = await runInFrame(name, showProgress, stopping.signal);
    showState(`${table ? 'Finished' : 'Stopped'} ${title}.`, false);
    if (table) return showResult(name, table);
  } catch (error) {
    showState(`${title} failed. ${String(error)}`, false);
  }
  button.focus();
}

for (const name of Object.keys(DESCRIPTIONS) as GpuSuite[]) {
  const description = element('p', { id: `about-${name}` }, DESCRIPTIONS[name]);
  const button = element('button', { onclick: () => run(name, button) }, TITLES[name]) as HTMLElement;
  button.setAttribute('aria-describedby', description.id);
  byId('tests').append(element('div', {}, button, description));
}

const device = describeDevice();
if (device) byId('device').textContent = deviceNote(device);
else {
  byId('status').textContent = 'This browser has no WebGL2, which every test needs.';
  byId('tests').toggleAttribute('disabled', true);
}
