import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { errorCode } from '../files/bytes.ts';
import { LIMITS } from '../tree/limits.ts';

const COMMAND_TIMEOUT_MS = 5 * 60 * 1000;
const PACKAGE_NAME = /^[a-z0-9][a-z0-9+.-]+$/;

/** Lists of our own, so that no root is needed. The system's hooks expect root and the system's lists. */
function privateConfiguration(folder: string): string {
  return `Dir::State::Lists "${join(folder, 'lists')}";
Dir::Cache "${join(folder, 'cache')}";
Acquire::Languages "none";
#clear APT::Update::Pre-Invoke;
#clear APT::Update::Post-Invoke;
#clear APT::Update::Post-Invoke-Success;
#clear APT::Update::Post-Invoke-Stats;
`;
}

/** Gets packages through apt's own client, with the machine's sources, keys and proxies, and installs nothing. */
export class AptClient {
  readonly #env: NodeJS.ProcessEnv;
  readonly #log: (line: string) => void;
  readonly #abort = new AbortController();
  #folder: string | undefined;
  #privateLists: Promise<string[]> | undefined;

  constructor(env: NodeJS.ProcessEnv, log: (line: string) => void) {
    this.#env = { ...env, LC_ALL: 'C' };
    this.#log = log;
  }

  /** The package's files, as a tar archive. */
  async contentsOf(name: string): Promise<Buffer> {
    if (!PACKAGE_NAME.test(name)) throw new Error(`${name} is not the name of a package`);
    const folder = mkdtempSync(join(this.#scratch(), 'package-'));
    this.#log(`downloading the package ${name} with apt-get`);
    const get = (options: string[]): Promise<Buffer> => this.#run('apt-get', [...options, 'download', name], folder);
    try {
      await get((await this.#privateLists) ?? []);
    } catch (error) {
      // The system's lists may be missing, or so old that their files are gone from the archive.
      if (this.#privateLists || errorCode((error as Error).cause) === 'ENOENT') throw error;
      this.#privateLists = this.#updatePrivateLists();
      await get(await this.#privateLists);
    }
    const file = readdirSync(folder).find((entry) => entry.endsWith('.deb'));
    if (!file) throw new Error('apt-get downloaded nothing');
    return this.#run('dpkg-deb', ['--fsys-tarfile', join(folder, file)], folder);
  }

  readonly close = (): void => {
    process.off('exit', this.close);
    this.#abort.abort();
    if (this.#folder) rmSync(this.#folder, { recursive: true, force: true });
  };

  #scratch(): string {
    if (this.#folder === undefined) {
      this.#folder = mkdtempSync(join(tmpdir(), 'trueman-apt-'));
      process.on('exit', this.close);
    }
    return this.#folder;
  }

  async #updatePrivateLists(): Promise<string[]> {
    const folder = this.#scratch();
    for (const name of ['lists/partial', 'cache/archives/partial']) mkdirSync(join(folder, name), { recursive: true });
    writeFileSync(join(folder, 'apt.conf'), privateConfiguration(folder));
    const options = ['--config-file', join(folder, 'apt.conf')];
    this.#log("apt's package lists do not serve; downloading a temporary copy");
    // One broken source fails the update, though the others may well have the package.
    await this.#run('apt-get', [...options, 'update'], folder).catch((error) => this.#log(`  ${error.message}`));
    return options;
  }

  #run(command: string, args: string[], cwd: string): Promise<Buffer> {
    const limits = { timeout: COMMAND_TIMEOUT_MS, maxBuffer: LIMITS.archiveBytes, signal: this.#abort.signal };
    return new Promise((resolve, reject) => {
      execFile(command, args, { cwd, env: this.#env, encoding: 'buffer', ...limits }, (error, stdout, stderr) => {
        if (!error) return resolve(stdout);
        const lines = stderr.toString().trim().split('\n');
        const complaint = lines.find((line) => line.startsWith('E: '))?.slice(3) ?? lines.at(-1);
        const reason = errorCode(error) === 'ENOENT' ? 'not on this machine' : complaint || error.message;
        reject(
          new Error(`${command}: ${error.killed ? 'stopped at the limit on time or size' : reason}`, { cause: error }),
        );
      });
    });
  }
}
