import { readFile, realpath, stat } from 'node:fs/promises';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { extname, join, sep } from 'node:path';
import { PICTURE_TYPES } from '../writers/html/images.ts';
import { decoded } from './addresses.ts';

/** A build that is still being written. */
export interface PendingBuild {
  /** Nothing for a path that is not one of its pages. */
  page(path: string): Promise<string | undefined>;
  /** Resolves once the build is in the folder, or has failed. */
  ended: Promise<unknown>;
}

interface HandlerOptions {
  folder: string;
  /** With a slash at both ends. */
  base: string;
  /** Markup to add to each page. */
  appended?: string;
  draft?: PendingBuild;
}

interface Reply {
  status: number;
  headers?: Record<string, string>;
  body?: string | Buffer;
}

const MEDIA_TYPES = new Map([
  ...PICTURE_TYPES,
  ['.html', 'text/html; charset=utf-8'],
  ['.css', 'text/css; charset=utf-8'],
  ['.js', 'text/javascript; charset=utf-8'],
  ['.json', 'application/json'],
  ['.txt', 'text/plain; charset=utf-8'],
  ['.xml', 'application/xml'],
  ['.woff2', 'font/woff2'],
]);

/** Nothing for what is missing, or lies outside the folder once symbolic links are followed. */
async function locate(folder: string, path: string): Promise<{ file: string; isFolder: boolean } | undefined> {
  try {
    const [root, file] = await Promise.all([realpath(folder), realpath(join(folder, path))]);
    const stats = await stat(file);
    const isServed = file.startsWith(root + sep) && (stats.isFile() || stats.isDirectory());
    return isServed ? { file, isFolder: stats.isDirectory() } : undefined;
  } catch {
    return undefined;
  }
}

function fileAnswer(status: number, file: string, bytes: Buffer, { appended }: HandlerOptions): Reply {
  const extension = extname(file);
  return {
    status,
    headers: { 'content-type': MEDIA_TYPES.get(extension) ?? 'application/octet-stream' },
    body: appended && extension === '.html' ? Buffer.concat([bytes, Buffer.from(appended)]) : bytes,
  };
}

/** A page is rendered at once. An asset is named by its content, so the last build's will do. All else must wait. */
async function draftAnswer(path: string, draft: PendingBuild, options: HandlerOptions): Promise<Reply | undefined> {
  const html = await draft.page(path);
  if (html !== undefined) return fileAnswer(200, path, Buffer.from(html), options);
  if (!(path.startsWith('assets/') && (await locate(options.folder, path)))) await draft.ended;
  return undefined;
}

async function answer({ method, url = '/' }: IncomingMessage, options: HandlerOptions): Promise<Reply> {
  const { folder, base, draft } = options;
  if (method !== 'GET' && method !== 'HEAD') return { status: 405, headers: { allow: 'GET, HEAD' } };
  const { pathname, search } = new URL(`http://localhost/${url.replace(/^[/\\]+/, '')}`);
  if (pathname !== base && (pathname === '/' || `${pathname}/` === base)) {
    return { status: 302, headers: { location: base + search } };
  }
  const path = pathname.startsWith(base) ? decoded(pathname.slice(base.length)) : undefined;
  if (path !== undefined) {
    const wanted = pathname.endsWith('/') ? `${path}index.html` : path;
    const drafted = draft && (await draftAnswer(wanted, draft, options));
    if (drafted) return drafted;
    const found = await locate(folder, wanted);
    if (found?.isFolder) return { status: 302, headers: { location: `${pathname}/${search}` } };
    const page = found ?? (await locate(folder, `${path}.html`));
    if (page && !page.isFolder) return fileAnswer(200, page.file, await readFile(page.file), options);
  }
  const missing = await locate(folder, '404.html');
  return missing
    ? fileAnswer(404, missing.file, await readFile(missing.file), options)
    : { status: 404, body: 'Not found\n' };
}

/** Serves a built site. Each request looks at the folder afresh, as a rebuild replaces it. */
export function siteHandler(
  options: HandlerOptions,
): (request: IncomingMessage, response: ServerResponse) => Promise<void> {
  return async (request, response) => {
    const { status, headers, body = '' } = await answer(request, options).catch((): Reply => ({ status: 500 }));
    response.writeHead(status, {
      'cache-control': 'no-cache',
      'x-content-type-options': 'nosniff',
      'content-length': Buffer.byteLength(body),
      ...headers,
    });
    response.end(body);
  };
}
