import { once } from 'node:events';
import { chmodSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { WebSocket } from 'ws';
import { checkAnchor } from '../../extractor/evidence/index.ts';
import { collectChecks } from '../../extractor/pipeline/checks.ts';
import { serveSite } from '../../extractor/site/serve.ts';
import { openTerminalServer, type TerminalServer } from '../../extractor/site/terminal-server.ts';
import { Diagnostics } from '../../extractor/tree/diagnostics.ts';
import { openSandbox } from '../../extractor/verify/sandbox/index.ts';
import { startCli } from '../support/cli.ts';
import { contentsOf, missing, scratch } from '../support/environment.ts';
import { manualFrom } from '../support/manuals.ts';
import { PANTRY } from '../support/pantry.ts';
import { fence, processesLike, testInSandbox, uniqueSleep } from '../verify/run.ts';

const inSandbox = await testInSandbox();
const PATIENCE = { timeout: 20_000 };
afterEach(() => vi.unstubAllEnvs());

const offerIn = (html: string) => JSON.parse(/class="terminal-offer">(.*?)</.exec(html)?.[1] ?? 'null');
const fetchPage = async (url: string, headers = {}) => text((await once(get(url, { headers }), 'response'))[0]);

/** A server whose one page has a block for each check of the manual. */
async function serve(files: Record<string, string> = PANTRY, limits = {}, settings = {}) {
  const manual = await manualFrom(files);
  const cwd = manual.source.configFolder;
  for (const name of Object.keys(files).filter((each) => files[each].startsWith('#!')))
    chmodSync(join(cwd, name), 0o755);
  const checks = collectChecks([manual], { diagnostics: new Diagnostics() });
  const terminals = (await openTerminalServer({ host: '127.0.0.1', cwd, limits, ...settings })) as TerminalServer;
  terminals.use(checks);
  const folder = scratch({ 'index.html': checks.map((check) => `<p data-check="${checkAnchor(check)}">`).join('') });
  const { url, close } = await serveSite({ folder, port: 0, appended: terminals.offer, upgrade: terminals.upgrade });
  onTestFinished(() => terminals.close().then(close));
  const offer = offerIn(await fetchPage(url));
  const { host, origin, port } = new URL(url);

  function connect(query = {}, headers: Record<string, string> = { origin }) {
    const given = Object.entries({ secret: offer.settings.secret, check: offer.checks[0], ...query });
    const search = new URLSearchParams(given.filter(([, value]) => value !== undefined));
    const socket = new WebSocket(`ws://${host}${offer.settings.path}?${search}`, { headers });
    const terminal = { socket, output: '', greeting: undefined };
    socket.on('message', (data, isBinary) => {
      if (isBinary) terminal.output += data;
      else terminal.greeting = JSON.parse(String(data));
    });
    const ending = new Promise((resolve) => {
      socket.on('unexpected-response', async (_, response) =>
        resolve(`${response.statusCode} ${await text(response)}`),
      );
      socket.on('close', (_, reason) => resolve(String(reason)));
    });
    const started = () => expect.poll(() => terminal.output, PATIENCE).toContain('$ ');
    const shows = (wanted: string | RegExp) => expect.poll(() => terminal.output, PATIENCE).toMatch(wanted);
    return Object.assign(terminal, { ending, started, shows });
  }
  return { url, port, cwd, offer, checks, connect };
}

inSandbox('a connection needs the secret, and this server as its Origin and Host', async () => {
  const { url, port, connect } = await serve();
  const rebound = `rebound.example:${port}`;
  expect(await connect({ secret: undefined }).ending).toBe('403 no secret');
  expect(await connect({ secret: '' }).ending).toBe('403 wrong secret');
  expect(await connect({ secret: '0'.repeat(64) }).ending).toBe('403 wrong secret');
  for (const headers of [
    {},
    { origin: 'null' },
    { origin: 'http://other.example' },
    { origin: 'http://127.0.0.1:1' },
  ]) {
    expect(await connect({}, headers).ending).toBe('403 wrong Origin');
  }
  for (const host of [rebound, `127.0.0.1.example:${port}`, '127.0.0.1:1']) {
    expect(await connect({}, { host, origin: `http://${host}` }).ending).toBe('403 wrong Host');
  }
  expect(await connect({ check: 'check-none' }).ending).toMatch(/no such example/);
  await connect({}, { host: `localhost:${port}`, origin: `http://localhost:${port}` }).started();

  expect(offerIn(await fetchPage(url, { host: rebound }))).toBeNull();
  expect(offerIn(await fetchPage(url, { 'sec-fetch-site': 'cross-site', 'sec-fetch-dest': 'iframe' }))).toBeNull();
});

test('there is no terminal on another host, with --no-sandbox, or where no sandbox works', async () => {
  for (const host of ['0.0.0.0', '::', '192.0.2.1', 'localhost.example', '127.example']) {
    expect(await openTerminalServer({ host })).toBe(`--host ${host} is not a loopback address`);
  }
  expect(await openTerminalServer({ host: '127.0.0.1', sandbox: false })).toMatch(/--no-sandbox/);
  vi.stubEnv('PATH', scratch());
  vi.stubEnv('TRUEMAN_SANDBOX', '');
  expect(await openTerminalServer({ host: '127.0.0.1' })).toBe('no sandbox works here');
});

inSandbox('terminals are limited in number, and one that closes makes room', async () => {
  const { connect } = await serve(PANTRY, { terminals: 2 });
  const [first, second] = [connect(), connect()];
  await Promise.all([first.started(), second.started()]);
  expect(await connect().ending).toMatch(/^Too many terminals/);
  first.socket.close();
  const isAdmitted = () => {
    const { ending, socket } = connect();
    return Promise.race([ending, once(socket, 'message').then(() => true)]);
  };
  await expect.poll(isAdmitted, PATIENCE).toBe(true);
});

inSandbox('an idle terminal is ended, and so is one that is sent too long a message', async () => {
  expect(await (await serve(PANTRY, { idleMinutes: 0.002 })).connect().ending).toMatch(/without a key/);
  const terminal = (await serve()).connect();
  await terminal.started();
  terminal.socket.send('x'.repeat(70_000));
  expect((await once(terminal.socket, 'close'))[0]).toBe(1009);
});

inSandbox('output beyond the rate waits in the program', async () => {
  const terminal = (await serve(PANTRY, { outputBytesPerSecond: 1000 })).connect();
  await terminal.started();
  const sleep = uniqueSleep();
  terminal.socket.send(`(sleep 0.5; ${sleep}) & yes\r`);
  await expect.poll(() => processesLike(sleep).length, PATIENCE).toBe(1);
  expect(terminal.output.length).toBeLessThan(70_000);
  terminal.socket.terminate();
  await expect.poll(() => processesLike(sleep), PATIENCE).toEqual([]);
});

for (const kind of ['bwrap', 'unshare'] as const) {
  const inKind = await testInSandbox(kind);
  inKind(`under ${kind}, the shell sees only what the configuration names, and nothing outlives it`, async () => {
    vi.stubEnv('TRUEMAN_SANDBOX', kind);
    // A program in the project's top folder must not bring that folder along.
    const files = { ...PANTRY, 'package.json': '{"bin":{"stock":"stock.sh"}}', 'stock.sh': '#!/bin/sh\necho full\n' };
    const { cwd, connect } = await serve(files);
    const terminal = connect();
    await terminal.started();
    const sleep = uniqueSleep();
    terminal.socket.send(`setsid ${sleep} & echo "<$PROJECT|$(stock)|$(cat ${cwd}/shelf/jam)|$(ls -Am ${cwd})>"\r`);
    await terminal.shows('<|full|plum|shelf, stock.sh>');
    await expect.poll(() => processesLike(sleep).length, PATIENCE).toBe(1);
    terminal.socket.close();
    await expect.poll(() => processesLike(sleep), PATIENCE).toEqual([]);
  });

  inKind(`${kind} can conceal a project that lies among the system's folders`, async () => {
    const sandbox = await openSandbox(kind);
    onTestFinished(() => sandbox.close());
    const around = { concealed: ['/usr/share'], visible: ['/usr/share/doc'] };
    const { stdout } = await sandbox.withWorkspace(around, {}, (workspace) => workspace.run(['ls', '/usr/share']));
    expect(String(stdout)).toBe('doc\n');
  });
}

inSandbox('a block that needs what the shell lacks is neither offered nor opened', async () => {
  const { offer, checks, connect } = await serve();
  const lacking = checks.filter((check) => !offer.checks.includes(checkAnchor(check)));
  const starts = lacking.map(({ listing }) => listing.text.split('\n')[0]);
  expect(starts).toEqual([
    '$ no-such-program',
    '$ wc -l < "$PROJECT/.env"',
    '$ cat package.json',
    '$ echo later',
    '$ echo skipped',
  ]);
  expect(await connect({ check: checkAnchor(lacking[0]) }).ending).toMatch(/no such example/);
});

inSandbox('a shell that needs more of the project than is named gives no buttons, and says so once', async () => {
  const files = { ...PANTRY, mysh: '#!/bin/sh\nexec "${0%/*}/inner" "$@"\n', inner: '#!/bin/sh\nexec bash "$@"\n' };
  const log = vi.fn();
  expect((await serve(files, {}, { shell: './mysh', log })).offer).toBeNull();
  expect(log.mock.calls).toEqual([[expect.stringMatching(/no "Try it" buttons.*checks\.visible/)]]);
});

inSandbox('a trace, a background job, standard input, C and Python come out as in the check', async () => {
  const blocks = [
    { info: 'console', text: '$ (set -x; : tea)\n+ : tea', shows: /[^+]\+ : tea/ },
    {
      info: 'console',
      text: '$ true &\n$ wait; read x; echo "got $?"\ngot 1',
      shows: /\$ true &\r\n\$ wait.*\r\ngot 1/,
    },
    { info: 'c', text: 'printf("%d\\n", 6 * 7);\n// Output:\n// 42', shows: /\n42\r/, needs: 'cc' },
    { info: 'pycon', text: '>>> for n in [6]:\n...     print(n * 7)\n42', shows: /\n42\r/, needs: 'python3' },
  ].filter(({ needs }) => !needs || missing(needs).length === 0);
  const page = `# Tea\n\n${blocks.map(({ text, info }) => fence(text, info)).join('')}`;
  const { offer, connect } = await serve({ 'manual.yaml': 'source: tea.md\n', 'tea.md': page });
  for (const [index, { shows }] of blocks.entries()) {
    const terminal = connect({ check: offer.checks[index] });
    await terminal.started();
    for (const { text } of terminal.greeting.typing) terminal.socket.send(text);
    await terminal.shows(shows);
  }
});

async function startServing(...flags: string[]) {
  const cwd = scratch(PANTRY);
  const cli = startCli(['serve', '--port', '0', '--out', 'build', ...flags], { cwd });
  onTestFinished(() => void cli.child.kill());
  await expect.poll(() => cli.output.stdout, { timeout: 100_000 }).toContain('Wrote');
  const url = /http:\S+/.exec(cli.output.stdout)[0];
  return { ...cli, cwd, url, offer: offerIn(await fetchPage(`${url}pantry/index.html`)) };
}

inSandbox('serve writes no secret and no offer to --out, and its shells end when it is killed', async () => {
  const { cwd, url, offer, child } = await startServing();
  const written = Object.entries(contentsOf(join(cwd, 'build')));
  expect(written.map(([path]) => path)).toContain('site/pantry/index.html');
  expect(written.filter(([, text]) => text.includes(offer.settings.secret) || offerIn(text))).toEqual([]);

  const { host, origin } = new URL(url);
  const query = new URLSearchParams({ secret: offer.settings.secret, check: offer.checks[0] });
  const socket = new WebSocket(`ws://${host}${offer.settings.path}?${query}`, { origin }).on('error', () => {});
  await once(socket, 'message');
  const sleep = uniqueSleep();
  socket.send(`trap '' HUP; ${sleep}\r`);
  await expect.poll(() => processesLike(sleep).length, PATIENCE).toBe(1);
  child.kill('SIGKILL');
  await expect.poll(() => processesLike(sleep), PATIENCE).toEqual([]);
});

test('serve says why it has no terminal, and its pages offer none', async () => {
  const { output, offer } = await startServing('--no-sandbox');
  expect(output.stderr).toMatch(/no "Try it" buttons: with --no-sandbox/);
  expect(offer).toBeNull();
});
