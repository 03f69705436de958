import { Command, CommanderError, Option } from 'commander';
import packageFile from '../../package.json' with { type: 'json' };
import { READERS } from '../readers/index.ts';
import { WRITERS } from '../writers/index.ts';
import { collect, flagAndValue, integerBetween } from './arguments.ts';

const SOURCE_HELP = `
A SOURCE is a file, a folder (with manual.yaml, or a Sphinx or Markdown tree),
a bundled manual (bash, readline, history, python-readline; bash@5.0 for an
edition) or an installed one (info:coreutils). With none: the manuals of the
current project, and outside a project the bundled ones.`;

const STATUS_HELP = `
Exit status: 0 all is well, 1 a check failed or the input has errors, 2 wrong
usage or trueman could not do its job.`;

/** Each command's code is loaded when it runs, so that `convert` starts quickly. */
function run<Arguments extends unknown[]>(
  load: () => Promise<(...values: Arguments) => Promise<number>>,
): (...values: Arguments) => Promise<void> {
  return async (...values) => {
    process.exitCode = await (await load())(...values);
  };
}

function examples(...lines: string[]): string {
  return `\nExamples:\n${lines.map((line) => `  trueman ${line}`).join('\n')}`;
}

function sourceCommand(program: Command, name: string, summary: string): Command {
  return program.command(name).description(summary).argument('[SOURCE...]').addHelpText('after', SOURCE_HELP);
}

function withShellOptions(command: Command): Command {
  return command
    .option('--shell <COMMAND>', 'the shell to check against; may be repeated (default: bash)', collect)
    .option('--no-sandbox', 'run examples with full access to this machine');
}

function withSiteOptions(command: Command): Command {
  return withShellOptions(command)
    .option('--base <PATH>', 'the path, or the whole URL, at which the site will be', '/')
    .option('--no-verify', 'do not run the checks')
    .option('--no-editions', "leave out a manual's other editions");
}

function reporterOption(...others: string[]): Option {
  return new Option('--reporter <NAME>', 'how to report').choices(['pretty', 'json', ...others]).default('pretty');
}

export function createProgram(): Command {
  const program = new Command('trueman')
    .description(packageFile.description)
    .version(packageFile.version)
    .exitOverride()
    .configureOutput({
      outputError: (text, write) => write(`trueman: ${text.trim().replaceAll('\n', ' ')} [usage]\n`),
    })
    .addHelpText('after', `${SOURCE_HELP}\n${STATUS_HELP}`);

  const build = sourceCommand(program, 'build', 'write the site, man pages, Info files and report.json');
  withSiteOptions(build.option('--out <DIR>', 'where to write', 'build'))
    .option('--force', 'write even if a manual has errors')
    .option('--emulator', "add a small Linux machine that runs the examples in the reader's browser")
    .addHelpText('after', examples('build', 'build doc/sed.texi --out public --base /sed/'))
    .action(run(async () => (await import('./build.ts')).buildCommand));

  const serve = sourceCommand(program, 'serve', 'serve the site, and run the checks behind it')
    .addOption(
      new Option('--port <N>', 'the port; 0 takes any free one (default: 4321, or the next free)')
        .argParser(integerBetween(0, 65535))
        .env('PORT'),
    )
    .option('--host <ADDRESS>', 'the address to listen on', '127.0.0.1')
    .option('--watch', 'rebuild and reload when a source changes')
    .option('--out <DIR>', 'keep the site, man pages and Info files there');
  withSiteOptions(serve)
    .addHelpText('after', examples('serve info:coreutils', 'serve docs --watch'))
    .action(run(async () => (await import('./serve.ts')).serveCommand));

  withShellOptions(sourceCommand(program, 'test', "check the manuals' examples and claims against the real programs"))
    .addOption(reporterOption('junit', 'tap', 'github', 'errata'))
    .option(
      '--filter <TEXT>',
      'run only the checks that mention TEXT, or are in that chapter; may be repeated',
      collect,
    )
    .option('--baseline <FILE>', 'fail only on failures that FILE does not list')
    .option('--write-baseline <FILE>', "record this run's failures in FILE")
    .option('--shard <I/N>', 'run the Ith of N equal parts')
    .option('--jobs <N>', 'how many checks run at once', integerBetween(1))
    .option('--strict', 'also fail if nothing is verified, this machine cannot run a check, or a failure is not shown')
    .option('--update', 'rewrite the expected output in your own sources')
    .option('--verbose', 'list every check with its status and id, and every entry that has no check')
    .addHelpText('after', examples('test README.md', "test bash --shell ./mysh --shell 'busybox sh'"))
    .action(run(async () => (await import('./test.ts')).testCommand));

  withShellOptions(sourceCommand(program, 'coverage', 'count the sentences that are checked, by chapter'))
    .option('--page <NAME>', "list each of the page's sentences with its id, status and checks")
    .addOption(reporterOption())
    .addHelpText('after', examples('coverage', "coverage bash --page 'Brace Expansion'"))
    .action(run(async () => (await import('./coverage.ts')).coverageCommand));

  program
    .command('search')
    .description('find an entry by its name, its syntax or a task, and show it with an example')
    .argument('<QUERY...>', 'put -- before a query that has a word starting with -')
    .option('--in <SOURCE>', 'where to search; may be repeated', collect)
    .addOption(reporterOption())
    .addHelpText('after', SOURCE_HELP)
    .addHelpText('after', examples('search loop over array', "search --in bash -- 'local -n'"))
    .action(run(async () => (await import('./search.ts')).searchCommand));

  sourceCommand(program, 'accept', 'make the checks cite the new wording of sentences that have changed').action(
    run(async () => (await import('./accept.ts')).acceptCommand),
  );

  sourceCommand(program, 'support', 'measure the additions on several shells, and set their since and until')
    .option('--shell <COMMAND>', 'a shell to measure; may be repeated', collect)
    .option('--again', 'also run the additions that are measured already')
    .option('--filter <TEXT>', 'run only the additions that mention TEXT; may be repeated', collect)
    .option('--jobs <N>', 'how many additions run at once', integerBetween(1))
    .option('--no-sandbox', 'run additions with full access to this machine')
    .addHelpText('after', examples("support --shell old/bash --shell bash --shell 'busybox sh'"))
    .action(run(async () => (await import('./support.ts')).supportCommand));

  const variables = new Map<string, string | null>();
  program
    .command('convert')
    .description('convert files to another format')
    .argument('<FILE...>', 'the inputs; - is standard input')
    .addOption(new Option('--to <FORMAT>', 'what to write').choices(Object.keys(WRITERS)).makeOptionMandatory())
    .addOption(
      new Option('--from <FORMAT>', 'what to read (default: by name or content)').choices(Object.keys(READERS)),
    )
    .option('-o, --output <FILE|DIR>', 'where to write (default: standard output)')
    .option('-I, --include <DIR>', 'look there for included files; may be repeated', collect)
    .option('-D <VAR>', "set a Texinfo flag: VAR, or 'VAR VALUE'", (flag) => variables.set(...flagAndValue(flag)))
    .option('-U <VAR>', 'clear a Texinfo flag', (flag) => variables.set(flag, null))
    .option('--no-split', 'write one Info file, even with --split-size')
    .option('--split-size <BYTES>', 'split Info into parts of about this size', integerBetween(1))
    .option('--fill-column <N>', 'the width of Info and text (default: 72)', integerBetween(1, 10_000))
    .addOption(
      new Option('--like <RELEASE>', 'the makeinfo whose Info and text to match (default: 6.8)').choices([
        '6.8',
        '7.2',
      ]),
    )
    .option('--force', 'write even if the input has errors, and exit with 0')
    .addHelpText('after', examples('convert sed.texi --to info -o sed.info', 'convert docs/*.rst --to man -o man/'))
    .action(async (files, flags) => {
      const { convertCommand } = await import('./convert.ts');
      process.exitCode = await convertCommand(files, { include: [], ...flags, variables });
    });

  // Only for the list of commands: main.ts runs it, since its arguments follow other rules.
  program
    .command('makeinfo')
    .description("convert Texinfo, with makeinfo's options; `trueman makeinfo --help` lists them")
    .usage('[OPTION]... FILE...');

  sourceCommand(program, 'lint', 'report faulty markup, broken references, menus and checks')
    .option('--strict', 'fail on warnings too')
    .action(run(async () => (await import('./lint.ts')).lintCommand));

  program
    .command('diff')
    .description('list the entries added, removed and changed between two manuals')
    .argument('<OLD>', 'a SOURCE')
    .argument('<NEW>', 'a SOURCE, in any format')
    .addOption(reporterOption())
    .addHelpText('after', examples('diff readline@8.1 readline@8.2'))
    .action(run(async () => (await import('./diff.ts')).diffCommand));

  sourceCommand(program, 'fetch', 'download manuals into the cache')
    .option('--all-editions', 'get every edition')
    .option('--emulator', 'make the image for build --emulator; with no SOURCE, only that')
    .action(run(async () => (await import('./fetch.ts')).fetchCommand));

  program
    .command('init')
    .description('write a manual.yaml in the current folder')
    .argument('[FILE]', "the manual's main file or folder (default: the one that is found)")
    .addHelpText('after', examples('init doc/sed.texi'))
    .action(run(async () => (await import('./init.ts')).initCommand));

  for (const command of program.commands) {
    if (!['build', 'serve', 'test', 'convert', 'lint'].includes(command.name())) continue;
    command.option('--use <MODULE>', 'run a remark plugin on each manual; may be repeated', collect);
  }
  return program;
}

export async function runProgram(): Promise<void> {
  try {
    await createProgram().parseAsync();
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    process.exitCode = error.exitCode && 2;
  }
}
