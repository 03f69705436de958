import { readFileSync } from 'node:fs';
import { withAttribute } from '../../checks/attributes.ts';
import { encodeLike, readTextFile } from '../../files/decode.ts';
import type { OutputFile } from '../../files/write.ts';
import type { Diagnostics } from '../../tree/diagnostics.ts';
import { Groups } from '../../tree/groups.ts';
import type { RangeChange } from './ranges.ts';

function setOnFence(lines: string[], { line, since, until }: RangeChange): boolean {
  const [, fence, language, meta = ''] = /^( *(?:`{3,}|~{3,}) *)(\S*)(.*)$/.exec(lines[line - 1] ?? '') ?? [];
  if (fence === undefined) return false;
  lines[line - 1] =
    fence + (language || 'console') + withAttribute(withAttribute(meta, 'until', until), 'since', since);
  return true;
}

/** Changes only those lines, since a YAML library would fold the notes anew. */
function setOnErratum(lines: string[], { line, since, until }: RangeChange): boolean {
  const indent = /^ *- +(?=(?:check|editions|note|actual):)/.exec(lines[line - 1] ?? '')?.[0].replace('-', ' ');
  if (indent === undefined) return false;
  const length = lines.slice(line).findIndex((each) => /^ *[^ #]/.test(each) && !each.startsWith(indent));
  const hasKey = (text: string, keys: string): boolean => new RegExp(`^${indent}(?:${keys}):`).test(text);
  const item = lines.splice(line, length < 0 ? lines.length : length).filter((each) => !hasKey(each, 'since|until'));
  const bounds = Object.entries({ since, until }).flatMap(([key, value]) =>
    value ? `${indent}${key}: "${value}"` : [],
  );
  const place = item.findIndex((each) => hasKey(each, 'note|actual'));
  lines.splice(line, 0, ...item.toSpliced(place, 0, ...bounds));
  return true;
}

/** The files with their new `since` and `until`. */
export function withRanges(changes: readonly RangeChange[], diagnostics: Diagnostics): OutputFile[] {
  return [...Groups.of(changes, ({ file }) => file)].map(([path, own]) => {
    const lines = readTextFile(path, { diagnostics }).split('\n');
    for (const change of own.toSorted((a, b) => b.line - a.line)) {
      const { what, file, line, since = 'none', until = 'none' } = change;
      if ((what === 'addition' ? setOnFence : setOnErratum)(lines, change)) continue;
      const message = `cannot write a range into this form of ${what}; set since to ${since} and until to ${until}`;
      diagnostics.report('support-failure', message, { file, line });
    }
    return { path, content: encodeLike(readFileSync(path), lines.join('\n'), path, { diagnostics }) };
  });
}
