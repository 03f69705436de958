import type { Page } from '../../link/manual.ts';
import { hrefBetween } from '../addresses.ts';
import type { Branch } from '../view.ts';
import { extraPath, pagePath, type Volume } from '../volumes.ts';

/** A longer list shows only the pages around the one being read, so that a page does not grow with its manual. */
const MOST_SIBLINGS = 40;
const SIBLINGS_AROUND = 25;

/** The pages from the manual's first down to this one. */
export function ancestry(page: Page | undefined): Page[] {
  const pages: Page[] = [];
  for (let each = page; each; each = each.parent) pages.push(each);
  return pages.reverse();
}

/** The chapters, opened along the way to the page being read. */
export function sidebarTree(volume: Volume, path: string, current?: Page): Branch[] {
  const open = ancestry(current ?? volume.manual.pages[0]);
  const elided = (count: number, word: string, next?: Page): Branch[] => {
    const href = hrefBetween(path, extraPath(volume, 'contents.html'), next && `page-${next.path}`);
    return count > 0 ? [{ text: `${count} ${word}`, href, elided: true }] : [];
  };
  const branchesOf = ({ children, level }: Page): Branch[] => {
    const opened = open[level + 1];
    const count = children.length > MOST_SIBLINGS ? SIBLINGS_AROUND : children.length;
    const centred = (opened ? children.indexOf(opened) : 0) - (count >> 1);
    const start = Math.max(Math.min(centred, children.length - count), 0);
    const end = start + count;
    const shown = children.slice(start, end).map((page) => ({
      text: page.title,
      href: hrefBetween(path, pagePath(volume, page)),
      current: page === current,
      hasChildren: page.children.length > 0,
      children: page === opened ? branchesOf(page) : undefined,
    }));
    return [
      ...elided(start, 'earlier', children[0]),
      ...shown,
      ...elided(children.length - end, 'more', children[end]),
    ];
  };
  return open[0] ? branchesOf(open[0]) : [];
}
