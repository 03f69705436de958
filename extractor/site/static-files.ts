import { readFile, realpath, stat } from 'node:fs/promises';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { extname, join, sep } from 'node:path';
import { PICTURE_TYPES } from '../writers/html/images.ts';
import { decoded } from './addresses.ts';
import type { FileContent } from './table.ts';

export interface ServedFiles {
  /** Nothing for a path that is not one of the files. */
  read(path: string): Promise<FileContent | undefined>;
  /** For a file that may still be made: resolves once that is known. */
  whenMade?(path: string): Promise<unknown> | undefined;
}

interface HandlerOptions {
  files: ServedFiles;
  /** With a slash at both ends. */
  base: string;
  /** Called before a page is read. What it gives makes the markup to add to that page. */
  appended?: (path: string) => (html: string) => Promise<string>;
}

interface Reply {
  status: number;
  headers?: Record<string, string>;
  body?: FileContent;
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

const PLAIN_TEXT = { 'content-type': 'text/plain; charset=utf-8' };

/** Each request looks at the folder afresh. What lies outside it once symbolic links are followed is not there. */
export function filesIn(folder: string): ServedFiles {
  const read = async (path: string): Promise<Buffer | undefined> => {
    const [root, file] = await Promise.all([realpath(folder), realpath(join(folder, path))]);
    return file.startsWith(root + sep) && (await stat(file)).isFile() ? readFile(file) : undefined;
  };
  return { read: (path) => read(path).catch(() => undefined) };
}

async function fileAnswer(path: string, { files, appended }: HandlerOptions, status = 200): Promise<Reply | undefined> {
  const extension = extname(path);
  const markupFor = extension === '.html' ? appended?.(path) : undefined;
  const content = await files.read(path);
  if (content === undefined) return undefined;
  const headers = { 'content-type': MEDIA_TYPES.get(extension) ?? 'application/octet-stream' };
  if (!markupFor) return { status, headers, body: content };
  const html = typeof content === 'string' ? content : new TextDecoder().decode(content);
  return { status, headers, body: html + (await markupFor(html)) };
}

async function pathAnswer(path: string, url: URL, options: HandlerOptions): Promise<Reply | undefined> {
  if (url.pathname.endsWith('/')) return fileAnswer(`${path}index.html`, options);
  const file = await fileAnswer(path, options);
  if (file) return file;
  const isFolder = (await options.files.read(`${path}/index.html`)) !== undefined;
  if (isFolder) return { status: 302, headers: { location: `${url.pathname}/${url.search}` } };
  return fileAnswer(`${path}.html`, options);
}

async function answer({ method, url: target = '/' }: IncomingMessage, options: HandlerOptions): Promise<Reply> {
  const { files, base } = options;
  if (method !== 'GET' && method !== 'HEAD') return { status: 405, headers: { allow: 'GET, HEAD' } };
  const url = new URL(`http://localhost/${target.replace(/^[/\\]+/, '')}`);
  const { pathname, search } = url;
  if (pathname !== base && (pathname === '/' || `${pathname}/` === base)) {
    return { status: 302, headers: { location: base + search } };
  }
  const path = pathname.startsWith(base) ? decoded(pathname.slice(base.length)) : undefined;
  if (path !== undefined) {
    const made = files.whenMade?.(path);
    const reply = (await pathAnswer(path, url, options)) ?? (await made?.then(() => pathAnswer(path, url, options)));
    if (reply) return reply;
  }
  return (await fileAnswer('404.html', options, 404)) ?? { status: 404, body: 'Not found\n' };
}

export function siteHandler(
  options: HandlerOptions,
): (request: IncomingMessage, response: ServerResponse) => Promise<void> {
  return async (request, response) => {
    const failure = (error: Error): Reply => ({ status: 500, headers: PLAIN_TEXT, body: `${error.message}\n` });
    const { status, headers, body = '' } = await answer(request, options).catch(failure);
    response.writeHead(status, {
      'cache-control': 'no-cache',
      'x-content-type-options': 'nosniff',
      'content-length': Buffer.byteLength(body),
      ...headers,
    });
    response.end(body);
  };
}
