import { TruemanError } from '../tree/diagnostics.ts';
import { encodePath, fragment } from '../writers/html/urls.ts';

const HAS_HOST = /^https?:\/\//i;

/** Nothing for a path whose escapes are malformed. */
export function decoded(path: string): string | undefined {
  try {
    return decodeURIComponent(path);
  } catch {
    return undefined;
  }
}

/** The path at which the site is served, with a slash at both ends. `base` is a path or a whole address. */
export function basePath(base = '/'): string {
  const path = decoded(base);
  const isShaped = HAS_HOST.test(base) ? URL.canParse(base) : !/^\w+:\//.test(base);
  if (!isShaped || path === undefined || /[?#\\\p{Cc}]|(?:^|\/)\.\.(?:\/|$)/u.test(path))
    throw new TruemanError('usage', `the base "${base}" is neither a path such as /docs/ nor a web address`);
  const { pathname } = new URL(HAS_HOST.test(base) ? base : `http://localhost/${base}`);
  return `/${pathname}/`.replace(/\/+/g, '/');
}

/** What stands before a page's path in its canonical URL: a whole address where one is known. */
export function publicRoot(base = '/', configured?: string): string {
  const path = basePath(base);
  const address = HAS_HOST.test(base) ? base : configured;
  if (!address) return path;
  return new URL(address).origin + (path === '/' ? basePath(address) : path);
}

export function rootFrom(path: string): string {
  return '../'.repeat(path.split('/').length - 1) || './';
}

/** Links are relative, so that the site works under any base and from a folder. */
export function hrefBetween(from: string, to: string, anchor?: string): string {
  if (from === to && anchor) return fragment(anchor);
  const folders = from.split('/').slice(0, -1);
  const parts = to.split('/');
  let shared = 0;
  while (shared < folders.length && shared < parts.length - 1 && folders[shared] === parts[shared]) shared++;
  return '../'.repeat(folders.length - shared) + encodePath(parts.slice(shared).join('/')) + fragment(anchor);
}
