import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { mkdirSync, readdirSync, readFileSync, rmSync, utimesSync } from 'node:fs';
import type { RequestListener } from 'node:http';
import { type AddressInfo, createServer } from 'node:net';
import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { download } from '../../extractor/sources/download.ts';
import { proxyFor } from '../../extractor/sources/proxy.ts';
import { runCli } from '../support/cli.ts';
import { scratch } from '../support/environment.ts';
import { filesUnder, loopback, machineFor, RELEASE, serving, TEXINFO, tarOf, upstreamProject } from './fixtures.ts';

describe('a release', () => {
  test('is downloaded once, with progress, and only the needed files are kept', async () => {
    const { resolve, cache, lines } = upstreamProject();
    const { url, requests } = await serving(RELEASE);
    const source = await resolve({ TRUEMAN_MIRROR: `${url}/gnu` });
    expect(source).toMatchObject({ edition: '2.0', format: 'texinfo', origin: { kind: 'download' } });
    expect(readFileSync(source.path, 'utf8')).toBe(TEXINFO);
    expect(filesUnder(cache)).toEqual([expect.stringMatching(/^tool-2\.0-\w+\/doc\/tool\.texi$/)]);
    expect(lines.join('\n')).toMatch(/downloading .*\n +100% of .*\ntool 2\.0: from a download .*SHA-256 checked/);
    expect((await resolve({ TRUEMAN_MIRROR: url })).origin.kind).toBe('cache');
    expect(requests).toEqual(['/gnu/tool-2.0.tar.gz']);
  });

  test('is followed through a redirect', async () => {
    const target = await serving(RELEASE);
    const { url } = await loopback((_, response) => response.writeHead(302, { location: `${target.url}/x` }).end());
    expect((await upstreamProject().resolve({ TRUEMAN_MIRROR: url })).origin.kind).toBe('download');
  });

  test('comes from a mirror that is a folder', async () => {
    const source = await upstreamProject().resolve({ TRUEMAN_MIRROR: scratch({ 'tool-2.0.tar.gz': RELEASE }) });
    expect(readFileSync(source.path, 'utf8')).toBe(TEXINFO);
  });

  test("sends a mirror's password and never shows it", async () => {
    const { resolve, lines } = upstreamProject();
    const { url } = await loopback(({ headers }, response) =>
      response.end(headers.authorization === `Basic ${btoa('me:p@ss')}` ? RELEASE : ''),
    );
    expect((await resolve({ TRUEMAN_MIRROR: url.replace('//', '//me:p%40ss@') })).origin.kind).toBe('download');
    expect(lines.join()).not.toContain('p%40ss');
  });

  test('is not downloaded when there is no sum to check it by', async () => {
    const { url, requests } = await serving(RELEASE);
    await expect(upstreamProject().resolve({ TRUEMAN_MIRROR: url }, 'tool@1.0')).rejects.toThrow('no `sha256`');
    expect(requests).toEqual([]);
  });

  test('is refused at its first bytes if it is said to be past the limit on size', async () => {
    const { url } = await loopback((_, response) =>
      response.writeHead(200, { 'content-length': 2 ** 29 + 1 }).write('x'),
    );
    await expect(upstreamProject().resolve({ TRUEMAN_MIRROR: url })).rejects.toThrow(
      'larger than the limit of 512 MiB',
    );
  });

  test('is not downloaded under TRUEMAN_OFFLINE', async () => {
    const { url, requests } = await serving(RELEASE);
    const offline = upstreamProject().resolve({ TRUEMAN_MIRROR: url, TRUEMAN_OFFLINE: '1' });
    await expect(offline).rejects.toThrow('TRUEMAN_OFFLINE is set');
    expect(requests).toEqual([]);
  });

  test('needs a mirror that is an address', async () => {
    await expect(upstreamProject().resolve({ TRUEMAN_MIRROR: 'none' })).rejects.toThrow('TRUEMAN_MIRROR must be');
  });
});

describe('a broken download leaves nothing and says why', () => {
  const drip: RequestListener = (_, response) => {
    const timer = setInterval(() => response.write('x'), 2);
    response.on('close', () => clearInterval(timer));
  };
  const faults: Array<[string, RequestListener, RegExp, string?]> = [
    ['other bytes', (_, response) => response.end('a login page'), /SHA-256 checksum is \w{64}, not/],
    ['a missing file', (_, response) => response.writeHead(404).end(), /404 Not Found/],
    ['endless redirects', (_, response) => response.writeHead(302, { location: '/again' }).end(), /more than 10 times/],
    ['a redirect to a file', (_, response) => response.writeHead(302, { location: 'file:///a' }).end(), /to file:/],
    [
      'a cut connection',
      (_, response) =>
        response.writeHead(200, { 'content-length': RELEASE.length }).write('x', () => response.destroy()),
      /the connection broke/,
    ],
    ['a huge file', (_, response) => response.writeHead(200, { 'content-length': 2 ** 40 }).write('x'), /512 MiB/],
    ['no answer', () => {}, /timed out: no answer for 0.2 s/, '0.2'],
    ['a stall', (_, response) => response.write('x'), /timed out: no answer/, '0.2'],
    ['an endless drip', drip, /timed out/, '0.03'],
  ];
  test.each(faults)('%s', async (_, listener, reason, seconds) => {
    const { resolve, cache, diagnostics } = upstreamProject();
    const { url } = await loopback(listener);
    await expect(resolve({ TRUEMAN_MIRROR: url, TRUEMAN_DOWNLOAD_TIMEOUT: seconds })).rejects.toThrow(reason);
    expect(diagnostics.all[0].message).toMatch(reason);
    expect(filesUnder(cache)).toEqual([]);
  });
});

describe('proxy variables', () => {
  test.each(['http_proxy', 'HTTP_PROXY', 'all_proxy'])('%s carries a plain request', async (name) => {
    const [origin, proxy] = [await serving(RELEASE), await serving(RELEASE)];
    await upstreamProject().resolve({ TRUEMAN_MIRROR: origin.url, [name]: proxy.url.replace('http://', '') });
    expect(proxy.requests).toEqual([`${origin.url}/tool-2.0.tar.gz`]);
    expect(origin.requests).toEqual([]);
  });

  test('https_proxy is asked for a tunnel', async () => {
    const [origin, proxy] = [await serving(RELEASE), await serving('')];
    proxy.server.on('connect', (request, socket) => {
      proxy.requests.push(`CONNECT ${request.url}`);
      socket.end('HTTP/1.1 403 Forbidden\r\n\r\n');
    });
    const env = { TRUEMAN_MIRROR: origin.url.replace('http', 'https'), https_proxy: proxy.url };
    await expect(upstreamProject().resolve(env)).rejects.toThrow('403');
    expect(proxy.requests).toEqual([`CONNECT ${new URL(origin.url).host}`]);
  });

  test.each([
    ['*', true],
    ['other.test, example.test', true],
    ['.example.test', true],
    ['FTP.example.test:443', true],
    ['example.test:80', false],
    ['ample.test', false],
  ])('no_proxy=%s exempts ftp.example.test: %s', (NO_PROXY, isExempt) => {
    const proxy = proxyFor(new URL('https://ftp.example.test/a'), { NO_PROXY, HTTPS_PROXY: 'proxy.test:3128' });
    expect(proxy).toBe(isExempt ? undefined : 'http://proxy.test:3128');
  });

  test.each([
    ['192.0.2.7', '192.0.2.0/24', true],
    ['192.0.2.130', '192.0.2.0/25', false],
    ['192.0.2.7', 'other.test,192.0.2.99/16', true],
    ['192.0.2.7', '192.0.2.0/33,192.0.2.0/,2.7,::/0', false],
    ['[2001:db8::7]', '2001:DB8::/32', true],
    ['[2001:db8::7]', '[2001:db8:0::7]', true],
    ['[2001:db8:1::7]', '2001:db8::/48', false],
    ['example.test', '0.0.0.0/0', false],
  ])('%s is exempt by no_proxy=%s: %s', (host, no_proxy, isExempt) => {
    const proxy = proxyFor(new URL(`http://${host}/a`), { no_proxy, http_proxy: 'proxy.test:3128' });
    expect(proxy).toBe(isExempt ? undefined : 'http://proxy.test:3128');
  });

  test('no_proxy goes round it', async () => {
    const [origin, proxy] = [await serving(RELEASE), await serving('')];
    await upstreamProject().resolve({ TRUEMAN_MIRROR: origin.url, http_proxy: proxy.url, no_proxy: '127.0.0.1' });
    expect([origin.requests.length, proxy.requests.length]).toEqual([1, 0]);
  });
});

test.each(['directly', 'to a proxy'])(
  'a connection made %s has the whole time-out, and is then closed',
  async (how) => {
    // It accepts the connection and never answers the TLS handshake.
    const server = createServer().listen(0, '127.0.0.1');
    await once(server, 'listening');
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    onTestFinished(() => {
      vi.useRealTimers();
      server.close();
    });
    const url = new URL(`https://127.0.0.1:${(server.address() as AddressInfo).port}`);
    const env = { TRUEMAN_DOWNLOAD_TIMEOUT: '40', https_proxy: how === 'directly' ? '' : url.href };
    const failure = download(url, { env, log: () => {} }).catch((error) => error.message);
    const [socket] = await once(server, 'connection');
    const closed = once(socket.resume(), 'close');
    for (let second = 0; second < 41; second++) await vi.advanceTimersByTimeAsync(1000).then(() => setImmediate());
    expect(await failure).toBe('timed out: no answer for 40 s');
    await closed;
  },
);

describe('the cache', () => {
  test('is shared by two runs that download at once', async () => {
    const { cwd, cache } = upstreamProject();
    const waiting: Array<() => void> = [];
    const { url } = await loopback((_, response) => {
      if (waiting.push(() => response.end(RELEASE)) === 2) for (const answer of waiting) answer();
    });
    const env = {
      TRUEMAN_MIRROR: url,
      TRUEMAN_CACHE: cache,
      TRUEMAN_OFFLINE: '',
      TRUEMAN_DOWNLOAD_TIMEOUT: '100',
      no_proxy: '*',
    };
    const runs = await Promise.all([1, 2].map(() => runCli(['fetch', 'tool@2.0'], { cwd, env })));
    for (const run of runs) expect(run).toMatchObject({ status: 0, stdout: expect.stringContaining('a download') });
    expect(runs[0].stderr).toMatch(/^downloading \S+\n +100% of 1 KiB\n$/);
    expect(readdirSync(cache)).toHaveLength(1);
    expect(filesUnder(cache)).toHaveLength(1);
  });

  test('mends an entry that lost a file', async () => {
    const { resolve, cache } = upstreamProject();
    const { url } = await serving(RELEASE);
    const { path } = await resolve({ TRUEMAN_MIRROR: url });
    rmSync(path);
    expect((await resolve({ TRUEMAN_MIRROR: url })).path).toBe(path);
    expect(filesUnder(cache)).toHaveLength(1);
  });

  test('drops what a killed run left, and not what a live one is writing', async () => {
    const { resolve, cache } = upstreamProject();
    for (const name of ['.partial-old', '.partial-new']) mkdirSync(join(cache, name), { recursive: true });
    utimesSync(join(cache, '.partial-old'), 0, 0);
    await resolve({ TRUEMAN_MIRROR: (await serving(RELEASE)).url });
    expect(readdirSync(cache).filter((name) => name.startsWith('.'))).toEqual(['.partial-new']);
  });

  test('is named when it cannot be written', async () => {
    const env = { TRUEMAN_MIRROR: (await serving(RELEASE)).url, TRUEMAN_CACHE: join(scratch({ file: '' }), 'file') };
    await expect(upstreamProject().resolve(env)).rejects.toThrow(/cannot write to the cache .* set TRUEMAN_CACHE/);
  });
});

describe('fetch --all-editions', () => {
  const EDITIONS = ['1.0', '2.0', '3.0'];
  const releaseOf = (edition: string) =>
    gzipSync(tarOf({ [`tool-${edition}/tool.texi`]: TEXINFO.replace('works', `is ${edition}`) }));

  /** A project of three editions, and a mirror that has some of them. */
  async function mirrored(held: string[]) {
    const sumOf = (edition: string) => createHash('sha256').update(releaseOf(edition)).digest('hex');
    const editions = EDITIONS.map((edition) => ({ edition, release: `tool-${edition}`, sha256: sumOf(edition) }));
    const config = { name: 'tool', source: 'tool.texi', upstream: { files: ['*.texi'], editions } };
    const { url, requests } = await loopback((request, response) => {
      const edition = held.find((each) => request.url === `/tool-${each}.tar.gz`);
      response.writeHead(edition ? 200 : 404).end(edition && releaseOf(edition));
    });
    const cwd = scratch({ 'manual.yaml': JSON.stringify(config) });
    const env = {
      TRUEMAN_MIRROR: url,
      TRUEMAN_CACHE: scratch(),
      TRUEMAN_OFFLINE: '',
      TRUEMAN_DOWNLOAD_TIMEOUT: '100',
      no_proxy: '*',
    };
    return { requests, run: (...args: string[]) => runCli(args, { cwd, env }) };
  }

  test('gets each edition once, after which any two can be compared', async () => {
    const { requests, run } = await mirrored(EDITIONS);
    expect(await run('fetch', '--all-editions')).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/^(tool \d\.0: from a download .*\n){3}$/),
    });
    expect((await run('diff', 'tool@1.0', 'tool@3.0')).stdout).toContain('It is [-1-] {+3+}.0');
    expect(requests).toEqual(EDITIONS.map((edition) => `/tool-${edition}.tar.gz`));
  });

  test('goes on past an edition that cannot be had, and names it', async () => {
    const { status, stdout, stderr } = await (await mirrored(['1.0', '3.0'])).run('fetch', '--all-editions');
    expect([status, stdout.match(/^tool \S+/gm)]).toEqual([2, ['tool 1.0:', 'tool 3.0:']]);
    expect(stderr).toMatch(/error: no source for tool 2\.0.*404/);
  });
});

describe('single pages', () => {
  const project = () =>
    machineFor(
      scratch({
        'manual.yaml':
          'name: pages\nupstream:\n  editions:\n    - { edition: "1", release: big-1, pages: { a: Doc/a.rst, b: Doc/b.rst } }\n',
      }),
      'pages',
    );

  test('are downloaded one by one, and only the first must exist', async () => {
    const { url, requests } = await loopback((request, response) =>
      response.writeHead(request.url?.endsWith('a.rst') ? 200 : 404).end('A\n=\n'),
    );
    const source = await project().resolve({ TRUEMAN_MIRROR: url });
    expect(source.documents?.map(({ name }) => name)).toEqual(['a']);
    expect(requests).toEqual(['/big-1/Doc/a.rst', '/big-1/Doc/b.rst']);
  });

  test('that are a login page stay out of the cache', async () => {
    const { resolve, cache } = project();
    const { url } = await serving('<!DOCTYPE html><title>Sign in</title>');
    await expect(resolve({ TRUEMAN_MIRROR: url })).rejects.toThrow('a web page');
    expect(filesUnder(cache)).toEqual([]);
  });
});
