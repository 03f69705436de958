import { type Explained, LABELS_FILE, type Labels, mayBeCommandLine } from '../../extractor/site/explain/format.ts';
import type { Scope } from '../../extractor/site/search/format.ts';
import { create, siteUrl } from './dom.ts';
import { scriptLoader } from './load-script.ts';
import { fetchJson } from './search/indexes.ts';

const TITLE = 'The command line, piece by piece';

const loading = new Map<string, Promise<[Labels, unknown]>>();
let parser: Promise<void> | undefined;

function loadParser(): Promise<void> {
  parser ??= new Promise((resolve, reject) =>
    scriptLoader('explain', resolve, () => {
      parser = undefined;
      reject(new Error('the shell parser could not be loaded'));
    })(),
  );
  return parser;
}

function optionOf({ pieces, title, kind, path, anchor, sentence }: Explained, { folder }: Scope): HTMLElement {
  const href = siteUrl(`${encodeURI(folder)}/${path}${anchor && `#${encodeURI(anchor)}`}`);
  return create(
    'a',
    { class: 'result', role: 'option', href, tabindex: '-1', 'aria-selected': 'false' },
    create('span', { class: 'pieces' }, ...pieces.flatMap((piece) => [create('code', {}, piece), ' '])),
    create('small', {}, pieces.includes(title) ? kind : `${title} · ${kind}`),
    ' ',
    create('span', { class: 'excerpt' }, sentence),
  );
}

/** The labels of a command line, as a group of results. Nothing for another query, or with no shell's manual. */
export async function explanationOf(line: string, scopes: readonly Scope[]): Promise<HTMLElement | undefined> {
  const scope = scopes.find(({ explains }) => explains);
  if (!scope || !mayBeCommandLine(line)) return undefined;
  const { folder, label } = scope;
  const files = loading.get(folder) ?? Promise.all([fetchJson<Labels>(`${folder}/${LABELS_FILE}`), loadParser()]);
  loading.set(folder, files);
  files.catch(() => loading.delete(folder));
  const [labels] = await files;
  const options = (window.explainCommandLine?.(line, labels) ?? []).map((each) => optionOf(each, scope));
  if (options.length === 0) return undefined;
  const heading = create('div', { 'aria-hidden': 'true' }, `${TITLE}, in ${label}`);
  return create('div', { class: 'explanation', role: 'group', 'aria-label': TITLE }, heading, ...options);
}
