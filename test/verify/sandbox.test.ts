import { once } from 'node:events';
import { chmodSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { join } from 'node:path';
import { afterAll, describe, expect, test, vi } from 'vitest';
import { seatbeltProfile } from '../../extractor/verify/sandbox/in-place.ts';
import { openSandbox, type Sandbox, type SandboxKind } from '../../extractor/verify/sandbox/index.ts';
import { scratch } from '../support/environment.ts';
import { processesLike, testInSandbox, uniqueSleep } from './run.ts';

const home = scratch({ 'secret.txt': 'private', 'project/shared.txt': 'public' });
const project = join(home, 'project');
vi.stubEnv('HOME', home);
vi.stubEnv('SECRET_TOKEN', 'private');

const opened = new Map<SandboxKind, Promise<Sandbox>>();
afterAll(() => Promise.allSettled([...opened.values()].map(async (sandbox) => (await sandbox).close())));

function sandboxOf(kind: SandboxKind) {
  const opening = opened.get(kind) ?? openSandbox(kind);
  opened.set(kind, opening);
  return opening;
}

async function runIn(kind: SandboxKind, script: string) {
  const { stdout, status, exceeded } = await (await sandboxOf(kind)).withWorkspace({ project }, {}, (workspace) =>
    workspace.run(['bash', '-c', script], { limits: { seconds: 60 } }),
  );
  return { output: stdout.toString(), status, exceeded };
}

/** How many connections a server on this machine's loopback gets from a script that is given its port. */
async function connectionsFrom(kind: SandboxKind) {
  let connections = 0;
  const server = createServer((socket) => socket.end(`${++connections}\n`)).listen(0, '127.0.0.1');
  await once(server, 'listening');
  await runIn(kind, `cat < /dev/tcp/127.0.0.1/${(server.address() as AddressInfo).port}`);
  server.close();
  return connections;
}

test('with no sandbox, the probes of these tests get through', async () => {
  const outside = scratch();
  expect((await runIn('none', `cat '${home}/secret.txt'; touch '${outside}/new'`)).output).toBe('private');
  expect(readdirSync(outside)).toEqual(['new']);
  expect(await connectionsFrom('none')).toBe(1);
});

for (const kind of ['bwrap', 'unshare'] as const) {
  const testHere = await testInSandbox(kind);
  const run = (script: string) => runIn(kind, script);

  describe(kind, () => {
    testHere('gives a scratch working folder, home and /tmp, new each time', async () => {
      const script = 'ls -A . ~ | grep -v "^$"; touch made ~/made /tmp/made && echo written';
      expect((await run(script)).output).toBe('.:\n/sandbox/home:\nwritten\n');
      expect((await run(`[ -e /tmp/made ] || { ${script}; }`)).output).toBe('.:\n/sandbox/home:\nwritten\n');
    });

    testHere('stops a write outside the scratch folder', async () => {
      const outside = scratch();
      await run(
        `echo x > '${outside}/new'; echo x > '${project}/new'; echo x > '${project}/shared.txt'; rm -r '${project}'`,
      );
      expect(readdirSync(outside)).toEqual([]);
      expect(readdirSync(project)).toEqual(['shared.txt']);
      expect(readFileSync(join(project, 'shared.txt'), 'utf8')).toBe('public');
    });

    testHere('has a read-only system', async () => {
      expect(
        (await run('for d in / /usr /usr/bin /etc /proc/sys/kernel/hostname; do [ -w $d ] && echo $d; done')).output,
      ).toBe('');
    });

    testHere('stops a connection to a server on the loopback', async () => expect(await connectionsFrom(kind)).toBe(0));

    testHere('shows the project, and nothing else of the home', async () => {
      expect((await run(`cat "$PROJECT/shared.txt" '${home}/secret.txt'; ls -A '${home}'`)).output).toBe(
        'publicproject\n',
      );
    });

    testHere("has a clean environment, and none of the machine's names or processes", async () => {
      const { output } = await run(
        `env; cat /proc/[0-9]*/environ; id -un; uname -n; [ -d /proc/${process.pid} ] && echo seen`,
      );
      expect(output).not.toContain('private');
      expect(output).toMatch(/user\nsandbox\n$/);
    });

    testHere('leaves no capability, and no way to gain one', async () => {
      const { output } = await run("awk '/^Cap(Prm|Eff|Bnd|Amb)|^NoNewPrivs/ { print $2 + 0 }' /proc/self/status");
      expect(output).toBe('0\n0\n0\n0\n1\n');
    });

    testHere('ends background jobs, even in a session of their own', async () => {
      const sleep = uniqueSleep();
      const result = await run(`${sleep} & setsid ${sleep} & (set -m; trap '' HUP TERM; ${sleep} &); echo started`);
      expect(result).toEqual({ output: 'started\n', status: 0, exceeded: undefined });
      await expect.poll(() => processesLike(sleep), { timeout: 20_000 }).toEqual([]);
    });

    testHere('serves a second program only when the first has left no trace', async () => {
      const sandbox = await sandboxOf(kind);
      const surroundings = {};
      const turn = (script: string) =>
        sandbox.withWorkspace(surroundings, { given: 'new', '../tmp/given': 'new' }, async (workspace) => {
          const { stdout, stderr } = await workspace.run(['bash', '-c', script], { limits: { seconds: 60 } });
          return { workspace, output: `${stdout}${stderr}` };
        });
      const look =
        'cat given /tmp/given; ls -A . .. ~ /tmp /dev/shm/; cat /proc/sysvipc/*; cat /proc/[0-9]*/comm 2>&- | grep -c sleep';
      // On a busy machine a new launcher may take a process of its own for a trace, and is then replaced.
      await expect.poll(async () => (await turn(':')).workspace.isReusable, { timeout: 30_000 }).toBe(true);
      const first = await turn(look);
      const tidy = await turn('echo old | tee given /tmp/given; touch a ../b ~/c /tmp/d; ln -s /tmp ../input');
      const next = await turn(look);
      expect(next.output).toBe(first.output);
      expect(next.workspace).toBe(tidy.workspace);
      for (const trace of [
        'sleep 100 &',
        'touch /tmp/.a',
        'touch /dev/shm/a',
        'mkdir /tmp/a',
        'mkdir -p /tmp/a/b',
        'mv ../tmp ../old; mkdir ../tmp; touch /tmp/a',
        'chmod 0 . ..',
        'kill $PPID',
        'ipcmk -Q',
        'ipcmk -S 1',
        'ipcmk -M 1',
      ]) {
        await turn(trace);
        expect((await turn(look)).output, trace).toBe(first.output);
      }
    });

    testHere('keeps empty folders for the next program only when they are untouched', async () => {
      const sandbox = await sandboxOf(kind);
      const surroundings = {};
      const outside = scratch({ session: 'kept' });
      const turn = (script: string) =>
        sandbox.withWorkspace(surroundings, { '../session': script }, async (workspace) => {
          const { stdout, stderr } = await workspace.run(['bash', '../session'], { limits: { seconds: 60 } });
          return { renewals: workspace.folders.renewals, output: `${stdout}${stderr}` };
        });
      const look = 'ls -A . .. ~; stat -c "%a %F" . .. ~ /tmp ../session; find . ~ -mtime +1';
      const first = await turn(look);
      expect(first.output).toContain('session');
      expect(await turn(look)).toEqual(first);
      const traces = [
        ...['touch .a', 'touch ~/.a', 'touch ../a', 'touch -d 2000-01-01 .', 'rmdir ~', 'rmdir ~; ln -s work ~'],
        ...['.', '~', '..', '/tmp', '../session'].flatMap((path) => [`chmod 0 ${path}`, `chmod 711 ${path}`]),
        ...['', '; mkdir ../session', `; ln -s '${outside}/session' ..`].map((then) => `rm ../session${then}`),
      ];
      for (const trace of traces) {
        await turn(trace);
        expect((await turn(look)).output, trace).toBe(first.output);
      }
      expect(readFileSync(join(outside, 'session'), 'utf8')).toBe('kept');
    });

    testHere('keeps a project under /tmp in sight from one check to the next, and nothing beside it', async () => {
      const look = 'cat "$PROJECT/shared.txt"; ls -A /tmp /tmp/*';
      const { output } = await run(look);
      for (const trace of ['touch /tmp/a', 'for d in /tmp/*; do touch $d/a; done']) {
        await run(trace);
        expect((await run(look)).output, trace).toBe(output);
      }
    });

    testHere('passes any input, keeps the streams apart, and ends what a program left before the next', async () => {
      const input = `-n %s \\n '"\0 é\n`;
      const [first, second] = await (await sandboxOf(kind)).withWorkspace({}, {}, async (workspace) => [
        await workspace.run(['bash', '-c', 'cat; printf oops >&2; sleep 100 & exit 3'], { input }),
        await workspace.run(['bash', '-c', 'cat /proc/[0-9]*/comm | grep -c sleep']),
      ]);
      expect([String(first.stdout), String(first.stderr), first.status]).toEqual([input, 'oops', 3]);
      expect(String(second.stdout)).toBe('0\n');
    });

    testHere('has the usual devices', async () => {
      expect((await run('echo a > /dev/null; head -c 2 /dev/zero | wc -c; cat <(echo b)')).output).toBe('2\nb\n');
    });
  });
}

test('with no sandbox, a background job still neither holds up the run nor outlives it', async () => {
  const sleep = uniqueSleep();
  expect((await runIn('none', `${sleep} & echo started`)).exceeded).toBeUndefined();
  await expect.poll(() => processesLike(sleep), { timeout: 20_000 }).toEqual([]);
});

test('scratch folders are removed, even those left without permissions', async () => {
  const sandbox = await openSandbox('none');
  const inside = await sandbox.withWorkspace({}, {}, async (workspace) => {
    const locked = join(workspace.inside, 'work/locked');
    mkdirSync(locked);
    writeFileSync(join(locked, 'file'), '');
    chmodSync(locked, 0);
    return workspace.inside;
  });
  await sandbox.close();
  expect(existsSync(join(inside, '..'))).toBe(false);
});

test('a file for a check cannot lie outside the scratch folder', async () => {
  const sandbox = await openSandbox('none');
  await expect(sandbox.withWorkspace({}, { '../../out': '' }, async () => {})).rejects.toThrow('outside the scratch');
  await sandbox.close();
});

test("a path stays a string in macOS's profile", () => {
  expect(seatbeltProfile('/a") (allow default', ['/home'], [])).toContain(String.raw`(subpath "/a\") (allow default")`);
});
