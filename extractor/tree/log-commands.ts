/**
 * GitHub's runner obeys a line of a log that starts with `::name::` after any white space, or has `##[name]` anywhere.
 * Azure's obeys `##vso[name]`. Characters of no width are allowed for, since .NET's comparison can pass over them.
 * What matches is the one character whose escape spoils the command.
 */
const LOG_COMMAND =
  /:(?<=(?:^|[\r\n])(?:[^\S\r\n]|[\x85\p{Cf}])*:)(?=\p{Cf}*:[^\r\n]*:\p{Cf}*:)|\[(?<=#\p{Cf}*#\p{Cf}*(?:vso)?\[)/gu;

const ESCAPES = {
  text: { ':': '\\x3a', '[': '\\x5b' },
  json: { ':': '\\u003a', '[': '\\u005b' },
  xml: { ':': '&#58;', '[': '&#91;' },
};

/** The text, safe to print in a CI log. JSON and XML keep their meaning. */
export function escapeLogCommands(text: string, syntax: keyof typeof ESCAPES = 'text'): string {
  return text.replace(LOG_COMMAND, (character) => ESCAPES[syntax][character as ':' | '[']);
}
