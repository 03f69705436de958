import type * as Pagefind from 'pagefind';
import type { OutputFile } from '../../files/write.ts';
import type { Page } from '../../link/manual.ts';
import { TruemanError } from '../../tree/diagnostics.ts';
import type { CheckNode } from '../../tree/evidence-nodes.ts';
import { Groups } from '../../tree/groups.ts';
import { lineOf } from '../../tree/text.ts';
import { walk } from '../../tree/walk.ts';
import { type Content, element, toHtml } from '../../writers/html/markup.ts';
import { sectionsOf } from '../../writers/html/navigation.ts';
import { encodePath } from '../../writers/html/urls.ts';
import { entriesOn, pagePath, type Volume } from '../volumes.ts';
import { ALL_MANUALS, TEXT_INDEX_FOLDER } from './format.ts';

/** Pagefind's own interfaces, which the site does not use. */
const UNUSED_FILE = /^pagefind-(?:.*ui|highlight)\./;

/** A page as bare text, with a heading at each place that a result can lead to. It is far quicker to index. */
function documentOf(volume: Volume, page: Page, additions: readonly CheckNode[]): string {
  const names = new Map(entriesOn(volume.manual, page).map(({ head, name }) => [head, name]));
  const sections = new Set(sectionsOf(page));
  const parts: Content[] = [element('h1', {}, page.title)];
  walk(page.content, (node) => {
    if (node.type === 'menu') return 'skip';
    if (node.type === 'heading') {
      if (sections.has(node)) parts.push(element('h2', { id: node.id }, lineOf(node)));
    } else if (node.type === 'term' || node.type === 'signature') {
      parts.push(element(names.has(node) ? 'h5' : 'p', { id: names.has(node) && node.id }, lineOf(node)));
    } else if (['paragraph', 'preformatted', 'code', 'rubric', 'text'].includes(node.type)) {
      parts.push(element('p', {}, lineOf(node)));
    } else return undefined;
    return 'skip';
  });
  for (const { id, title } of additions)
    parts.push(element('h6', { id }, `Added example: ${title.replaceAll('`', '')}`));
  const filters = [volume.folder, ...(volume.isDefault ? [ALL_MANUALS] : [])].map((content) =>
    element('meta', { 'data-pagefind-filter': 'manual[content]', content }),
  );
  return toHtml(element('html', {}, element('head', {}, filters), element('body', {}, parts)));
}

function refuse(errors: readonly string[]): never {
  throw new TruemanError('site-failed', `Pagefind could not index the site: ${errors.join('; ')}`);
}

/**
 * Pagefind's process prints a panic if it outlives this one. Its client prints a trace if the process dies first, as
 * on Ctrl-C; the calls that were waiting fail as well, and that is reported.
 */
async function withQuietPagefind<Value>(work: (pagefind: typeof Pagefind) => Promise<Value>): Promise<Value> {
  const pagefind = await import('pagefind');
  const print = console.error;
  console.error = (...parts) => parts[0] === 'Service stopped' || print(...parts);
  process.once('exit', pagefind.close);
  try {
    return await work(pagefind);
  } catch (error) {
    throw error instanceof TruemanError ? error : refuse([String(error)]);
  } finally {
    process.off('exit', pagefind.close);
    console.error = print;
  }
}

/** Pagefind's files. It works in a process of its own, while this one renders the pages. */
export function textIndexFiles(volumes: readonly Volume[], language: string): Promise<OutputFile[]> {
  return withQuietPagefind(async (pagefind) => {
    const { index, errors } = await pagefind.createIndex({ forceLanguage: language, keepIndexUrl: true });
    if (!index) refuse(errors);
    const added = volumes.flatMap((volume) => {
      const additions = Groups.of(
        volume.manual.tree.allChecks?.filter(({ addition }) => addition) ?? [],
        ({ page }) => page,
      );
      return volume.manual.pages.map((page) => {
        const content = documentOf(volume, page, additions.at(page.path));
        return index.addHTMLFile({ url: encodePath(pagePath(volume, page)), content });
      });
    });
    const [made, ...responses] = await Promise.all([index.getFiles(), ...added]);
    await index.deleteIndex();
    const problems = [made, ...responses].flatMap((response) => response.errors);
    if (problems.length > 0) refuse(problems);
    return made.files
      .filter(({ path }) => !UNUSED_FILE.test(path))
      .map(({ path, content }) => ({ path: `${TEXT_INDEX_FOLDER}/${path}`, content }));
  });
}
