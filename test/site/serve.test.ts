import { renameSync, symlinkSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import { serveSite } from '../../extractor/site/serve.ts';
import { scratch } from '../support/environment.ts';

const FILES = {
  'secret.txt': 'secret',
  'site-private/secret.txt': 'secret',
  'site/index.html': 'home',
  'site/404.html': 'missing',
  'site/tea/index.html': 'tea',
  'site/tea/Thé vert.html': 'green',
  'next/index.html': 'rebuilt',
};

async function serve(options = {}) {
  const root = scratch(FILES);
  const server = await serveSite({ folder: join(root, 'site'), port: 0, ...options });
  onTestFinished(server.close);
  const { hostname, port } = new URL(server.url);
  // Unlike `fetch`, this sends the path as it is written.
  const ask = (path: string) =>
    new Promise((resolve, reject) => {
      get({ hostname, port, path }, async (response) =>
        resolve(`${response.statusCode} ${response.headers.location ?? (await text(response))}`),
      ).on('error', reject);
    });
  return { root, server, port: Number(port), ask };
}

test.each([
  ['/docs/', '200 home'],
  ['/docs/tea/Th%C3%A9%20vert.html?q=1', '200 green'],
  ['/docs/tea/Th%C3%A9%20vert', '200 green'],
  ['/docs/tea', '302 /docs/tea/'],
  ['/?q=1', '302 /docs/?q=1'],
  ['/docs/coffee.html', '404 missing'],
  ['/tea/index.html', '404 missing'],
])('under a base, %s gives %s', async (path, expected) => {
  expect(await (await serve({ base: 'docs' })).ask(path)).toBe(expected);
});

test('nothing outside the site is served', async () => {
  const { root, ask } = await serve();
  symlinkSync(join(root, 'secret.txt'), join(root, 'site/link.txt'));
  symlinkSync(root, join(root, 'site/up'));
  const paths = [
    '/../secret.txt',
    '/..%2fsecret.txt',
    '/%2e%2e/secret.txt',
    '/..%5csecret.txt',
    '/..%2fsite-private/secret.txt',
  ];
  for (const path of [...paths, `/${root}/secret.txt`, '/link.txt', '/up/secret.txt', '/%00', '/%E0%A4%A']) {
    expect(await ask(path), path).toBe('404 missing');
  }
});

test('it listens on the loopback address, and takes the next port when the usual one is in use', async () => {
  const [first, second] = [await serve({ port: undefined }), await serve({ port: undefined })];
  expect(first.server.url).toMatch(/^http:\/\/127\.0\.0\.1:4[34]\d\d\/$/);
  expect(second.port).not.toBe(first.port);
});

test('a port that was asked for and is in use is an error', async () => {
  const { port } = await serve();
  await expect(serve({ port })).rejects.toThrow(`cannot listen on port ${port} of 127.0.0.1: it is in use`);
});

test('a folder that was replaced is served at once', async () => {
  const { root, ask } = await serve();
  expect(await ask('/')).toBe('200 home');
  renameSync(join(root, 'site'), join(root, 'old'));
  renameSync(join(root, 'next'), join(root, 'site'));
  expect(await ask('/')).toBe('200 rebuilt');
});

test('a request waits for the first site, and for a file only while that may still be made', async () => {
  const { server, ask } = await serve({ folder: undefined });
  const early = ask('/');
  const files = new Map([['index.html', 'drafted']]);
  let end = () => {};
  const made = new Promise<void>((resolve) => {
    end = resolve;
  });
  server.show({ read: async (path) => files.get(path), whenMade: (path) => (path.includes('@') ? made : undefined) });
  const waiting = [ask('/tea@1/index.html'), ask('/tea@2/index.html')];
  expect([await early, await ask('/coffee.html')]).toEqual(['200 drafted', '404 Not found\n']);

  files.set('tea@1/index.html', 'older');
  end();
  expect(await Promise.all(waiting)).toEqual(['200 older', '404 Not found\n']);
});
