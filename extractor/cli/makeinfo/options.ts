import { delimiter } from 'node:path';
import { TruemanError } from '../../tree/diagnostics.ts';
import { getopt } from './getopt.ts';
import { type MakeinfoVariables, setVariable } from './variables.ts';

const FORMATS = ['info', 'plaintext', 'html'] as const;
const MISSING_FORMATS = ['docbook', 'xml', 'latex', 'epub3', 'dvi', 'dvipdf', 'ps', 'pdf'];
const CONDITIONALS = ['docbook', 'html', 'info', 'latex', 'plaintext', 'tex', 'xml'];

/** What a makeinfo command line asks for. */
export interface MakeinfoRequest {
  /** What to print in place of converting anything. */
  shows?: 'help' | 'version';
  format: (typeof FORMATS)[number];
  files: string[];
  variables: MakeinfoVariables;
  /** From `-D` and `-U`. */
  flags: Map<string, string | null>;
  conditionals: Map<string, boolean>;
  /** From `-P`, then from `-I`. */
  firstFolders: string[];
  lastFolders: string[];
  cssFiles: string[];
  cssAddresses: string[];
  /** The options and variables that were given and have no effect. */
  ignored: string[];
}

type Effect = (request: MakeinfoRequest, value: string, option: string) => unknown;

function sets(name: keyof MakeinfoVariables, fixed?: string): Effect {
  return ({ variables }, value, option) => setVariable(variables, name, fixed ?? value, option);
}

const ignore: Effect = ({ ignored }, _value, option) => ignored.push(option);

/** For a switch whose default is all that trueman does. */
const ignoreIfOff: Effect = ({ ignored }, value, option) => value === '0' && ignored.push(`--no${option.slice(1)}`);

function customize({ variables, ignored }: MakeinfoRequest, setting: string): void {
  const [, name, value = ''] = /^\s*(\w+)\s*=?\s*(.*)$/s.exec(setting) ?? [];
  if (name === undefined) throw new TruemanError('usage', `-c takes VARIABLE=VALUE, not "${setting}"`);
  if (!setVariable(variables, name, value)) ignored.push(`-c ${name}`);
}

function define({ flags }: MakeinfoRequest, setting: string): void {
  const [, name = '', value = '1'] = /^\s*(\S*)(?:\s+(\S.*))?/s.exec(setting) ?? [];
  flags.set(name, value);
}

function foldersOf(list: string): string[] {
  return list.split(delimiter).filter(Boolean);
}

/** Every option of makeinfo 7.2, in the notation of `getopt`. */
const OPTIONS: Record<string, Effect> = {
  'help|h': (request) => Object.assign(request, { shows: 'help' }),
  'version|V': (request) => Object.assign(request, { shows: 'version' }),
  ...Object.fromEntries([...FORMATS, ...MISSING_FORMATS].map((name) => [name, sets('TEXINFO_OUTPUT_FORMAT', name)])),
  ...Object.fromEntries(
    CONDITIONALS.map((name): [string, Effect] => [
      `if${name}!`,
      ({ conditionals }, value) => conditionals.set(name, value === '1'),
    ]),
  ),
  'set-customization-variable|c=': customize,
  'D=': define,
  'U=': ({ flags }, name) => flags.set(name, null),
  'I=': ({ lastFolders }, list) => lastFolders.push(...foldersOf(list)),
  'P=': ({ firstFolders }, list) => firstFolders.unshift(...foldersOf(list)),
  'css-include=': ({ cssFiles }, file) => cssFiles.push(file),
  'css-ref=': ({ cssAddresses }, address) => cssAddresses.push(address),
  'output|out|o=': sets('OUTFILE'),
  'macro-expand|E=': sets('MACRO_EXPAND'),
  'trace-includes': sets('TRACE_INCLUDES'),
  'force|F': sets('FORCE'),
  'no-warn': sets('NO_WARN'),
  'error-limit|e=': sets('ERROR_LIMIT'),
  'no-validate|no-pointer-validate': sets('novalidate'),
  'document-language=': sets('documentlanguage'),
  'footnote-style=': sets('footnotestyle'),
  'paragraph-indent|p=': sets('paragraphindent'),
  'number-sections!': sets('NUMBER_SECTIONS'),
  'headers!': sets('HEADERS'),
  'split=': sets('SPLIT'),
  'no-split': sets('SPLIT', '0'),
  'split-size=': sets('SPLIT_SIZE'),
  'fill-column|f=': sets('FILLCOLUMN'),
  'enable-encoding': sets('ENABLE_ENCODING'),
  'disable-encoding': sets('ENABLE_ENCODING', '0'),
  'node-files!': sets('NODE_FILES'),
  'number-footnotes!': ignoreIfOff,
  'transliterate-file-names!': ignoreIfOff,
  'verbose|v!': (request, value, option) => value === '1' && ignore(request, value, option),
  'silent|quiet': ignore,
  'commands-in-node-names': ignore,
  'conf-dir=': ignore,
  'init-file=': ignore,
  'internal-links=': ignore,
  'output-indent=': ignore,
  'reference-limit=': ignore,
  'Xopt=': ignore,
  'debug=': ignore,
};

function formatOf({ TEXINFO_OUTPUT_FORMAT: name = 'info', HEADERS }: MakeinfoVariables): MakeinfoRequest['format'] {
  const format = FORMATS.find((each) => each === name);
  if (!format) throw new TruemanError('usage', `trueman cannot write ${name}; it writes ${FORMATS.join(', ')}`);
  return format === 'info' && HEADERS === false ? 'plaintext' : format;
}

export function parseRequest(args: readonly string[]): MakeinfoRequest {
  const { options, files } = getopt(args, Object.keys(OPTIONS));
  const effects = new Map(Object.entries(OPTIONS).map(([spec, effect]) => [spec.replace(/[|=!].*/, ''), effect]));
  const request: MakeinfoRequest = {
    format: 'info',
    files,
    variables: {},
    flags: new Map(),
    conditionals: new Map(),
    firstFolders: [],
    lastFolders: [],
    cssFiles: [],
    cssAddresses: [],
    ignored: [],
  };
  for (const { name, value } of options) effects.get(name)?.(request, value, `--${name}`);
  return request.shows ? request : { ...request, format: formatOf(request.variables) };
}
