/** makeinfo's customization variables. `-c` sets one by name, and most other options set one too. */
import { TruemanError } from '../../tree/diagnostics.ts';

/** Turns what was typed into a value. `label` is the option or variable, for the message. */
type Parse<Value> = (typed: string, label: string) => Value;

const text: Parse<string> = (typed) => typed;
const flag: Parse<boolean> = (typed) => typed !== '' && typed !== '0';

function refuse(label: string, typed: string, allowed: string): never {
  throw new TruemanError('usage', `${label} must be ${allowed}, not "${typed}"`);
}

function number(least: number, most: number): Parse<number> {
  return (typed, label) =>
    /^\d+$/.test(typed) && Number(typed) >= least && Number(typed) <= most
      ? Number(typed)
      : refuse(label, typed, `a whole number from ${least} to ${most}`);
}

function oneOf<const Value extends string>(...values: Value[]): Parse<Value> {
  return (typed, label) => values.find((value) => value === typed) ?? refuse(label, typed, values.join(' or '));
}

const split: Parse<'node' | 'section' | 'chapter' | false> = (typed, label) =>
  flag(typed, label) && oneOf('chapter', 'section', 'node')(typed, label);

const paragraphIndent: Parse<number | 'asis'> = (typed, label) =>
  /^\d{1,3}$/.test(typed)
    ? Number(typed)
    : oneOf('none', 'asis')(typed, `${label}, if no number,`) === 'asis'
      ? 'asis'
      : 0;

const fileName: Parse<string> = (typed, label) =>
  /^[^/\\]+$/.test(typed) ? typed : refuse(label, typed, 'a name with no folder');

const PARSERS = {
  TEXINFO_OUTPUT_FORMAT: text,
  OUTFILE: text,
  MACRO_EXPAND: text,
  TRACE_INCLUDES: flag,
  FORCE: flag,
  NO_WARN: flag,
  ERROR_LIMIT: number(1, 1e9),
  CHECK_NORMAL_MENU_STRUCTURE: flag,
  novalidate: flag,
  documentlanguage: text,
  footnotestyle: oneOf('end', 'separate'),
  paragraphindent: paragraphIndent,
  NUMBER_SECTIONS: flag,
  HEADERS: flag,
  SPLIT: split,
  TOP_NODE_UP: text,

  SPLIT_SIZE: number(1, Number.MAX_SAFE_INTEGER),
  FILLCOLUMN: number(1, 10_000),
  ENABLE_ENCODING: flag,
  ASCII_DASHES_AND_QUOTES: flag,
  INFO_SPECIAL_CHARS_QUOTE: flag,

  NODE_FILES: flag,
  TOP_FILE: fileName,
  EXTENSION: fileName,
  TOP_NODE_UP_URL: text,
  IMAGE_LINK_PREFIX: text,
  NO_CSS: flag,
  HIGHLIGHT_SYNTAX: flag,
  EXTRA_HEAD: text,
  AFTER_BODY_OPEN: text,
  PRE_BODY_CLOSE: text,
};

export type MakeinfoVariables = { [Name in keyof typeof PARSERS]?: ReturnType<(typeof PARSERS)[Name]> };

/** Gives false for a variable that has no effect in trueman. */
export function setVariable(variables: MakeinfoVariables, name: string, typed: string, label = name): boolean {
  if (!Object.hasOwn(PARSERS, name)) return false;
  const parse = PARSERS[name as keyof typeof PARSERS];
  Object.assign(variables, { [name]: typed === 'undef' && label === name ? undefined : parse(typed, label) });
  return true;
}
