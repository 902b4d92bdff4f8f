import type { CsvDetection, Progress } from '@seq/io';

const SHOWN_CHARACTERS = 200;
const NAMES: Readonly<Record<string, string>> = {
  ',': 'comma',
  ';': 'semicolon',
  '\t': 'tab',
  '|': 'pipe',
};

export function byId(id: string): HTMLElement {
  const element = document.getElementById(id);
  if (!element) throw new Error(`the page has no #${id}`);
  return element;
}

/** The file's text goes in as text, never as markup. */
function tag(name: string, ...children: (Node | string)[]): HTMLElement {
  const element = document.createElement(name);
  element.append(...children);
  return element;
}

export function clear(): void {
  for (const id of ['detected', 'bad-lines', 'rows']) byId(id).replaceChildren();
  for (const id of ['bad', 'good', 'download']) byId(id).hidden = true;
  byId('progress').setAttribute('value', '0');
  byId('result').hidden = false;
}

export function showStatus(text: string, failed = false): void {
  byId('status').textContent = text;
  byId('status').classList.toggle('failed', failed);
}

export function showProgress({ bytes, total }: Progress): void {
  if (total) byId('progress').setAttribute('value', String(bytes / total));
}

export function showDetection(detection: CsvDetection): void {
  const { encoding, gzip, delimiter, quote, escape, spaceAroundQuotes, headerLine } = detection;
  const facts = {
    Encoding: encoding.value,
    Compression: gzip ? 'gzip' : 'none',
    Delimiter: NAMES[delimiter.value] ?? delimiter.value,
    Quote: `${quote.value || 'none'}${spaceAroundQuotes?.value ? ' with spaces' : ''}`,
    Escape: escape?.value || 'none',
    Header: `line ${headerLine ?? 1}`,
  };
  const items = Object.entries(facts).map(([name, value]) =>
    tag('div', tag('dt', name), tag('dd', value)),
  );
  byId('detected').replaceChildren(...items);
}

/** Adds a row to a table, under a heading of its keys. */
export function showRow(id: 'rows' | 'bad-lines', row: object): void {
  const table = byId(id);
  const line = (name: string, cells: unknown[]): HTMLElement =>
    tag('tr', ...cells.map((cell) => tag(name, String(cell).slice(0, SHOWN_CHARACTERS))));
  if (!table.firstChild) table.append(line('th', Object.keys(row)));
  table.append(line('td', Object.values(row)));
  byId(id === 'rows' ? 'good' : 'bad').hidden = false;
}

export function offerDownload(name: string, content: Blob): void {
  const link = byId('download') as HTMLAnchorElement;
  URL.revokeObjectURL(link.href);
  link.href = URL.createObjectURL(content);
  link.download = name;
  link.hidden = false;
}
