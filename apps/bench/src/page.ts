import { GPU_SUITES, skiaRaster } from './gpu/suites.js';
import { COLUMNS, columnsOf, tidy, TITLES, type Results, type Table } from './results.js';

export type GpuSuite = keyof typeof GPU_SUITES;

function deviceName(): string {
  const gl = document.createElement('canvas').getContext('webgl2');
  const name = gl?.getParameter(
    gl.getExtension('WEBGL_debug_renderer_info')?.UNMASKED_RENDERER_WEBGL ?? gl.RENDERER,
  ) as string | undefined;
  gl?.getExtension('WEBGL_lose_context')?.loseContext();
  return name ?? 'no WebGL2';
}

/** Without a name, the table is empty and only describes the device. */
async function runSuite(name?: GpuSuite): Promise<Table> {
  const device = deviceName();
  return {
    device,
    software: /llvmpipe|swiftshader|software|basic render/i.test(device),
    rows: name ? tidy(await GPU_SUITES[name]()) : [],
  };
}

/** The entry points that cli.ts calls in the page. */
export const benchmark = { runSuite, skiaRaster };
Object.assign(window, { benchmark });

function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  made.append(...children);
  return made;
}

function tableOf({ rows, device, software }: Table): HTMLTableElement {
  const columns = columnsOf(rows);
  return element(
    'table',
    element('caption', software ? `${device}, which renders in software` : device),
    element('tr', ...columns.map((column) => element('th', COLUMNS[column]))),
    ...rows.map((row) => element('tr', ...columns.map((column) => element('td', String(row[column] ?? ''))))),
  );
}

const [status, buttons, output, download] = ['status', 'buttons', 'output', 'download'].map(
  (id) => document.getElementById(id) as HTMLElement,
);
const results: Results = {};
status.textContent = `Your GPU: ${deviceName()}`;

async function show(name: GpuSuite): Promise<void> {
  buttons.toggleAttribute('disabled', true);
  status.textContent = `Running “${TITLES[name]}”. Keep this tab in front.`;
  await new Promise((wake) => setTimeout(wake, 50));
  try {
    const table = await runSuite(name);
    results[name] = table;
    const section = element('section', element('h2', TITLES[name]), tableOf(table));
    output.prepend(Object.assign(section, { tabIndex: 0 }));
    Object.assign(download, {
      hidden: false,
      href: `data:application/json,${encodeURIComponent(JSON.stringify(results, null, 2))}`,
    });
    status.textContent = 'Done.';
  } catch (error) {
    status.textContent = `That failed: ${String(error)}`;
  }
  buttons.toggleAttribute('disabled', false);
}

for (const name of Object.keys(GPU_SUITES) as GpuSuite[]) {
  buttons.append(Object.assign(element('button', TITLES[name]), { onclick: () => show(name) }));
}
