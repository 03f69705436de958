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

/** A release and an architecture that need not be the machine's own. */
interface ForeignSystem {
  release: string;
  architecture: string;
}

/** With no record of installed packages, so that the machine's own versions do not count. */
function foreignConfiguration({ release, architecture }: ForeignSystem): string {
  return `Dir::State::status "/dev/null";
Dir::Cache::pkgcache "pkgcache.bin";
APT::Architecture "${architecture}";
#clear APT::Architectures;
APT::Architectures { "${architecture}"; };
APT::Default-Release "/^${release}(|-security|-updates)$/";
`;
}

/** A package that has been downloaded. It lasts until its client is closed. */
export interface PackageFile {
  /** The first line of each field of its control file. */
  fields(): Promise<Record<string, string>>;
  /** Its files, as a tar archive. */
  contents(): Promise<Buffer>;
}

function fieldsOf(control: string): Record<string, string> {
  return Object.fromEntries([...control.matchAll(/^([\w-]+): (.*)$/gm)].map(([, name, value]) => [name, value]));
}

/** Gets packages through apt's own client, with the machine's sources, keys and proxies, and installs nothing. */
export class AptClient {
  readonly #env: NodeJS.ProcessEnv;
  readonly #log: (line: string) => void;
  readonly #foreign: ForeignSystem | undefined;
  readonly #abort = new AbortController();
  #folder: string | undefined;
  #privateLists: Promise<string[]> | undefined;

  constructor(env: NodeJS.ProcessEnv, log: (line: string) => void, foreign?: ForeignSystem) {
    this.#foreign = foreign;
    this.#env = { ...env, LC_ALL: 'C' };
    this.#log = log;
  }

  /** In the order of `names`. */
  async download(names: readonly string[]): Promise<PackageFile[]> {
    const wrong = names.find((name) => !PACKAGE_NAME.test(name));
    if (wrong !== undefined) throw new Error(`${wrong} is not the name of a package`);
    const folder = mkdtempSync(join(this.#scratch(), 'package-'));
    if (this.#foreign) this.#privateLists ??= this.#updatePrivateLists();
    this.#log(
      `downloading ${names.length === 1 ? `the package ${names[0]}` : `${names.length} packages`} with apt-get`,
    );
    const get = (options: string[]): Promise<Buffer> =>
      this.#run('apt-get', [...options, 'download', ...names], folder);
    try {
      await get((await this.#privateLists) ?? []);
    } catch (error) {
      // The system's lists may be missing, or so old that their files are gone from the archive.
      if (this.#privateLists || errorCode((error as Error).cause) === 'ENOENT') throw error;
      this.#privateLists = this.#updatePrivateLists();
      await get(await this.#privateLists);
    }
    return names.map((name) => {
      const files = readdirSync(folder).filter((entry) => entry.endsWith('.deb'));
      const file = files.find((entry) => names.length === 1 || entry.startsWith(`${name}_`));
      if (!file) throw new Error('apt-get downloaded nothing');
      const read = (option: string): Promise<Buffer> => this.#run('dpkg-deb', [option, join(folder, file)], folder);
      return { contents: () => read('--fsys-tarfile'), fields: async () => fieldsOf(String(await read('--field'))) };
    });
  }

  /** The package's files, as a tar archive. */
  async contentsOf(name: string): Promise<Buffer> {
    const [file] = await this.download([name]);
    return (file as PackageFile).contents();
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
    const foreign = this.#foreign ? foreignConfiguration(this.#foreign) : '';
    writeFileSync(join(folder, 'apt.conf'), privateConfiguration(folder) + foreign);
    const options = ['--config-file', join(folder, 'apt.conf')];
    this.#log(
      this.#foreign
        ? `downloading apt's package lists for ${this.#foreign.architecture}`
        : "apt's package lists do not serve; downloading a temporary copy",
    );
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
