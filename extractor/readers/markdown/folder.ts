import { posix } from 'node:path';
import { Groups } from '../../tree/groups.ts';
import { selectAll } from '../../tree/walk.ts';
import type { MarkdownDocument } from './convert.ts';

function isFrontPage(name: string): boolean {
  return /^(index|readme)$/i.test(posix.basename(name));
}

/**
 * Reading order and parents. A folder's `index` or `README` leads it; the pages that it links to follow in the order
 * of the links, and then the rest by name.
 */
export function arrangeDocuments(
  documents: MarkdownDocument[],
): Array<{ document: MarkdownDocument; parent?: string }> {
  const collator = new Intl.Collator('en', { numeric: true });
  const byName = [...documents].sort((a, b) => collator.compare(a.name, b.name));
  const frontPages = new Map<string, MarkdownDocument>();
  for (const document of byName) {
    const folder = posix.dirname(document.name);
    if (isFrontPage(document.name) && !frontPages.has(folder)) frontPages.set(folder, document);
  }

  const parentOf = (document: MarkdownDocument): MarkdownDocument | undefined => {
    for (let folder = posix.dirname(document.name); ; folder = posix.dirname(folder)) {
      const front = frontPages.get(folder);
      if (front && front !== document) return front;
      if (folder === posix.dirname(folder)) return undefined;
    }
  };
  const children = Groups.of(byName, parentOf);

  const arrange = (parent?: MarkdownDocument): Array<{ document: MarkdownDocument; parent?: string }> => {
    const linked = selectAll(parent?.blocks ?? [], 'reference').map(({ target }) => target.replace(/^\/|#.*/g, ''));
    const rank = ({ name }: MarkdownDocument): number => (linked.includes(name) ? linked.indexOf(name) : linked.length);
    return (children.get(parent) ?? [])
      .sort((a, b) => rank(a) - rank(b))
      .flatMap((document) => [{ document, parent: parent?.name }, ...arrange(document)]);
  };
  return arrange();
}
