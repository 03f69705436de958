/** Tells the commands whose output differs from one machine, user or moment to the next. */

const COMMAND_START = String.raw`(?:^|[\n;|&(\x60]) *(?:\w+=\S* +)*`;
const ARGUMENTS = String.raw`[^\n;|&]*`;
/** These commands open no file that they are given. */
const ONLY_NAMES = String.raw`\b(?:echo|printf|expr|basename|dirname) [^\n;|&(\x60<]{0,200}`;

/** The standard commands, variables and files that tell of the machine, the user or the moment. */
const ABOUT_MACHINE = new RegExp(
  [
    ...[
      String.raw`(?:who|whoami|w|id|groups|users|logname|hostid|hostname|uname|arch|nproc|uptime|tty)(?![^\s;|&)])`,
      String.raw`(?:ps|df|free|time|mktemp|pwd|locale)(?![^\s;|&)])`,
      String.raw`(?:env|printenv) *(?:$|\|)`,
      `ls ${ARGUMENTS}(?<= )-[a-zA-Z1]*[lgoi]`,
      `stat ${ARGUMENTS} /`,
      // With a year or a number of seconds to start from, a date is the same on any day.
      String.raw`date(?![^\s;|&)])(?!${ARGUMENTS} (?:-\w*d|--date)${ARGUMENTS}(?:\d{4}|@\d))`,
    ].map((command) => COMMAND_START + command),
    String.raw`\$\{?(?:USER|LOGNAME|HOME|HOSTNAME|PWD|RANDOM)\b`,
    String.raw`(?<!${ONLY_NAMES})(?:/etc/(?:passwd|group|hostname|hosts)\b|/proc/|/dev/u?random)`,
  ].join('|'),
);

const QUOTED = /\\.|'[^']*'|"(?:[^"\\]|\\.)*"/gs;
const BEFORE_COMMANDS = /(?:sh +-\w*c|\b(?:su|chroot)\b.* -c|\beval|\benv +-\w*S|--(?:command|filter)) *=?$/;

/** Quoted text starts no command, unless a shell is given it or it has a substitution. */
function withPlainQuotes(command: string): string {
  return command.replace(QUOTED, (text, offset: number) => {
    if (BEFORE_COMMANDS.test(command.slice(Math.max(0, offset - 100), offset))) return `;${text.slice(1, -1)};`;
    if (!text.startsWith('"')) return text.replace(/[\n;|&(`$]/g, '_');
    return /\$\(|`/.test(text) ? text : text.replace(/[\n;|&(]/g, '_');
  });
}

export function isAboutMachine(command: string): boolean {
  return ABOUT_MACHINE.test(withPlainQuotes(command));
}
