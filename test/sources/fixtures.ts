import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, readdirSync } from 'node:fs';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join, relative } from 'node:path';
import { gzipSync } from 'node:zlib';
import { Header, type HeaderData } from 'tar';
import { onTestFinished } from 'vitest';
import { resolveSources } from '../../extractor/sources/resolve.ts';
import { Diagnostics } from '../../extractor/tree/diagnostics.ts';
import { scratch } from '../support/environment.ts';

export const TEXINFO = '\\input texinfo\n@node Top\n@top Tool\n\nIt works.\n@bye\n';

export function infoFile(edition: string) {
  const top = 'File: tool.info,  Node: Top,  Up: (dir)\n\nTool\n****\n\nIt works.\n';
  return `This is tool.info, produced by a test.\n\nThis manual is for Tool version ${edition}.\n\n\x1f\n${top}`;
}

type Member = string | Buffer | HeaderData;

/** Made header by header, so that it can hold what `tar` would refuse to pack. */
export function tarOf(members: Record<string, Member>) {
  const blocks = Object.entries(members).flatMap(([path, member]) => {
    const isFile = typeof member === 'string' || Buffer.isBuffer(member);
    const body = Buffer.from(isFile ? member : '');
    const header = Buffer.alloc(512);
    new Header({ path, size: body.length, mode: 0o644, type: 'File', ...(isFile ? {} : member) }).encode(header);
    return [header, body, Buffer.alloc(-body.length & 511)];
  });
  return Buffer.concat([...blocks, Buffer.alloc(1024)]);
}

export const RELEASE = gzipSync(tarOf({ 'tool-2.0/doc/tool.texi': TEXINFO, 'tool-2.0/src/main.c': 'int x;' }));

export function filesUnder(folder: string) {
  if (!existsSync(folder)) return [];
  const entries = readdirSync(folder, { recursive: true, withFileTypes: true });
  return entries
    .filter((entry) => !entry.isDirectory())
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)))
    .sort();
}

export async function loopback(listener: RequestListener) {
  const requests: string[] = [];
  const server = createServer((request, response) => {
    requests.push(request.url ?? '');
    listener(request, response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  return { server, requests, url: `http://127.0.0.1:${(server.address() as AddressInfo).port}` };
}

export const serving = (body: Buffer | string) => loopback((_, response) => response.end(body));

/** A project whose manual `tool` is kept elsewhere, on a machine that has nothing: no copy, mirror or apt. */
export function upstreamProject(release: Buffer = RELEASE) {
  const sum = createHash('sha256').update(release).digest('hex');
  const cwd = scratch({
    'manual.yaml': `name: tool
source: doc/tool.texi
upstream:
  files: [doc/*]
  info: tool
  package: tool-doc
  editions:
    - { edition: "1.0", release: tool-1.0, shell: "4.4" }
    - { edition: "2.0", release: tool-2.0, shell: "5.2", sha256: "${sum}" }
`,
  });
  return machineFor(cwd, 'tool');
}

export function machineFor(cwd: string, manual: string) {
  const cache = join(scratch(), 'cache');
  const empty = scratch();
  const env = { PATH: empty, INFOPATH: empty, XDG_DATA_DIRS: empty, TRUEMAN_MIRROR: 'off', TRUEMAN_CACHE: cache };
  const diagnostics = new Diagnostics();
  const lines: string[] = [];
  const optionsWith = (more: NodeJS.ProcessEnv = {}) => ({
    cwd,
    env: { ...env, ...more },
    diagnostics,
    log: (line: string) => lines.push(line),
  });
  const resolve = async (more?: NodeJS.ProcessEnv, spec = manual, shellVersion?: string) =>
    (await resolveSources([spec], { ...optionsWith(more), shellVersion }))[0];
  return { cwd, cache, diagnostics, lines, optionsWith, resolve, codes: () => diagnostics.all.map(({ code }) => code) };
}
