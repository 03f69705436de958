import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { packagePath } from '../extractor/files/package-root.ts';
import { writeAtomically } from '../extractor/files/write.ts';
import { type Benchmark, CORPUS } from './benchmark.ts';
import { type Command, describe, measureInTurns, OUT, trueman } from './measure.ts';

const PYTHON = '/usr/bin/python3';
const PYTHON_PACKAGES = '/usr/lib/python3/dist-packages';
const PYTHON_SOURCES = '/usr/share/doc/python3.11/html/_sources';
const MAKEINFO = '/usr/bin/makeinfo';
const FIRST_RELEASE = '7b333ab';
const BUNDLED = ['bash', 'readline', 'history', 'python-readline'];

const DOCUTILS_PARSE = `
import sys, docutils.frontend, docutils.parsers.rst, docutils.utils
parser = docutils.parsers.rst.Parser()
settings = docutils.frontend.get_default_settings(parser)
settings.report_level = settings.halt_level = 5
for path in sys.argv[1:]:
    parser.parse(open(path, encoding="utf-8").read(), docutils.utils.new_document(path, settings))
`;

interface Comparison {
  name: string;
  peer: string;
  needs: string[];
  rounds: number;
  limit: number;
  megabytesLimit?: number;
  /** Ours, then the peer's. */
  prepare(scratch: string): [Command, string[]];
}

function compared({ name, peer, needs, rounds, limit, megabytesLimit = Infinity, prepare }: Comparison): Benchmark {
  return {
    name,
    needs,
    async run(cwd) {
      const [command, argv] = prepare(cwd);
      const [ours, theirs] = await measureInTurns(command, { argv, cwd }, rounds);
      const ratio = ours.seconds / theirs.seconds;
      return {
        text: `ratio ${ratio.toFixed(2)} (limit ${limit}); trueman ${describe(ours)}; ${peer} ${describe(theirs)}`,
        isWithinLimit: ratio <= limit && ours.megabytes <= megabytesLimit,
      };
    },
  };
}

const BASH = [join(CORPUS, 'bash-5.2/doc/bashref.texi'), '-I', join(CORPUS, 'bash-5.2/lib/readline/doc')];

/** Both programs get the same command line. */
function likeMakeinfo(name: string, limit: number, ...args: string[]): Benchmark {
  return compared({
    name,
    peer: 'makeinfo',
    needs: [CORPUS, MAKEINFO],
    rounds: 11,
    limit,
    prepare: (cwd) => [trueman(cwd, 'makeinfo', ...args, '-o', OUT), [MAKEINFO, ...args, '-o', OUT]],
  });
}

/** Debian keeps the sources as `.rst.txt`. Returns the copies' paths from `scratch`. */
function copyPythonSources(scratch: string): string[] {
  const names = readdirSync(PYTHON_SOURCES, { recursive: true, encoding: 'utf8' }).filter((name) =>
    name.endsWith('.txt'),
  );
  const copies = names.map((name) => ({
    path: join('python', name.replace(/\.txt$/, '')),
    content: readFileSync(join(PYTHON_SOURCES, name)),
  }));
  writeAtomically(copies.map((copy) => ({ ...copy, path: join(scratch, copy.path) })));
  return copies.map(({ path }) => path);
}

function writeTranscripts(scratch: string, count: number): void {
  const files = Array.from({ length: count }, (_, n) => {
    const lines = [`$ echo hello ${n}`, `hello ${n}`, `$ printf '%s\\n' b${n} a | sort`, 'a', `b${n}`];
    return [
      { path: join(scratch, `markdown/${n}.md`), content: `# ${n}\n\n\`\`\`console\n${lines.join('\n')}\n\`\`\`\n` },
      { path: join(scratch, `cram/${n}.t`), content: lines.map((line) => `  ${line}\n`).join('') },
    ];
  });
  writeAtomically(files.flat());
}

/** Builds it from this repository's history, and returns its command. */
function installFirstRelease(scratch: string): string {
  const folder = join(scratch, 'release');
  execFileSync('git', ['clone', '--quiet', '--no-checkout', packagePath(), folder]);
  execFileSync('git', ['checkout', '--quiet', FIRST_RELEASE], { cwd: folder, stdio: 'pipe' });
  execFileSync('npm', ['ci', '--no-audit', '--no-fund'], { cwd: folder, stdio: 'pipe' });
  return join(folder, 'bin/trueman.js');
}

export const PEER_BENCHMARKS: Benchmark[] = [
  likeMakeinfo('info-bash', 0.45, ...BASH, '--no-split'),
  likeMakeinfo('info-coreutils', 0.45, join(CORPUS, 'texinfo/coreutils-9.1/coreutils.texi'), '--no-split'),
  likeMakeinfo('html-bash', 0.4, ...BASH, '--html'),
  compared({
    name: 'parse-rst',
    peer: 'docutils',
    needs: [PYTHON_SOURCES, join(PYTHON_PACKAGES, 'docutils')],
    rounds: 7,
    limit: 0.16,
    prepare(cwd) {
      const pages = copyPythonSources(cwd).filter((path) => path.startsWith('python/library/'));
      const flags = ['--to', 'json', '-I', 'python', '-o', OUT];
      return [trueman(cwd, 'convert', ...pages, ...flags), [PYTHON, '-c', DOCUTILS_PARSE, ...pages]];
    },
  }),
  compared({
    name: 'site-python',
    peer: 'sphinx-build',
    needs: [PYTHON_SOURCES, join(PYTHON_PACKAGES, 'sphinx')],
    rounds: 1,
    limit: 0.1,
    megabytesLimit: 700,
    prepare(cwd) {
      copyPythonSources(cwd);
      return [
        trueman(cwd, 'build', 'python', '--no-verify', '--out', OUT),
        [PYTHON, '-m', 'sphinx', '-C', '-j2', '-q', '-D', 'root_doc=contents', 'python', OUT],
      ];
    },
  }),
  compared({
    name: 'transcripts',
    peer: 'cram',
    needs: [join(PYTHON_PACKAGES, 'cram')],
    rounds: 3,
    limit: 0.4,
    prepare(cwd) {
      writeTranscripts(cwd, 2000);
      return [trueman(cwd, 'test', 'markdown'), [PYTHON, '-m', 'cram', '--shell=/bin/bash', 'cram']];
    },
  }),
  compared({
    name: 'test-bundled',
    peer: FIRST_RELEASE,
    needs: [CORPUS, packagePath('.git')],
    rounds: 1,
    limit: 1.25,
    prepare: (cwd) => [
      trueman(cwd, 'test', ...BUNDLED),
      [process.execPath, installFirstRelease(cwd), 'test', ...BUNDLED],
    ],
  }),
];
