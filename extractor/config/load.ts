import { closest, distance } from 'fastest-levenshtein';
import {
  type Document,
  isCollection,
  isMap,
  isNode,
  isScalar,
  LineCounter,
  type ParseOptions,
  parseDocument,
  type SchemaOptions,
  visit,
} from 'yaml';
import * as z from 'zod';
import { toDotPath } from 'zod/v4/core';
import { readTextFile } from '../files/decode.ts';
import { type Diagnostics, TruemanError } from '../tree/diagnostics.ts';
import { storeByText } from '../tree/memoised.ts';
import type { Place } from '../tree/position.ts';

type KeyPath = readonly PropertyKey[];

export interface LocatedYaml<Value> {
  value: Value;
  /** Where the key or item at this path is written, or the nearest one that holds it. */
  placeOf(path: KeyPath): Required<Place>;
}

function offsetOf(document: Document, path: KeyPath): number {
  let node: unknown = document.contents;
  let offset = 0;
  for (const key of path) {
    if (!isCollection(node)) break;
    const mark = isMap(node)
      ? node.items.find((pair) => isScalar(pair.key) && String(pair.key.value) === String(key))?.key
      : node.get(key, true);
    if (!isNode(mark)) break;
    offset = mark.range?.[0] ?? offset;
    node = node.get(key, true);
  }
  return offset;
}

function keysAt(schema: unknown, path: KeyPath): string[] {
  if (schema instanceof z.ZodUnion) return schema.options.flatMap((option) => keysAt(option, path));
  if (schema instanceof z.ZodPipe) return [...keysAt(schema.in, path), ...keysAt(schema.out, path)];
  if (schema instanceof z.ZodLazy) return keysAt(schema.unwrap(), path);
  if (schema instanceof z.ZodArray) return keysAt(schema.element, path.slice(1));
  if (schema instanceof z.ZodRecord) return keysAt(schema.valueType, path.slice(1));
  if (schema instanceof z.ZodObject) {
    return path.length === 0 ? Object.keys(schema.shape) : keysAt(schema.shape[String(path[0])], path.slice(1));
  }
  return schema instanceof z.ZodType && 'innerType' in schema.def ? keysAt(schema.def.innerType, path) : [];
}

function describeUnknownKey(key: string, known: string[]): string {
  if (known.length === 0) return `unknown key "${key}"`;
  const nearest = closest(key, known);
  const isNear = distance(key.toLowerCase(), nearest.toLowerCase()) <= Math.max(2, key.length / 2);
  return `unknown key "${key}"; ${isNear ? `did you mean "${nearest}"?` : `the keys here are ${known.join(', ')}`}`;
}

function describeIssue(issue: z.core.$ZodIssue, schema: z.ZodType): Array<{ path: KeyPath; message: string }> {
  if (issue.code === 'unrecognized_keys') {
    const known = keysAt(schema, issue.path);
    return issue.keys.map((key) => ({ path: [...issue.path, key], message: describeUnknownKey(key, known) }));
  }
  const subject = issue.path.length > 0 ? toDotPath(issue.path) : 'the file';
  const absence = issue.input === undefined ? 'is missing' : issue.input === null ? 'has no value' : undefined;
  const message =
    issue.code === 'invalid_type' && absence
      ? `${subject} ${absence}`
      : `${subject}: ${issue.message.replace(/^Invalid input: /, '')}`;
  return [{ path: issue.path, message }];
}

/** What comes with text copied from a web page, and which YAML either reads as part of a key or fails on far from it. */
const PASTING_FAULTS: ReadonlyArray<[RegExp, string]> = [
  [/^\s*```/, "the file starts with Markdown's code fence; remove it and the closing one"],
  [/^ *(?:- +)*(?:-|[\w-]+:)?\u00a0/m, 'this is a no-break space; YAML needs a plain one here'],
];

function pastingFault(text: string): { message: string; offset: number } | undefined {
  for (const [pattern, message] of PASTING_FAULTS) {
    const offset = text.search(pattern);
    if (offset >= 0) return { message, offset };
  }
  return undefined;
}

function pathsWantingText(issue: z.core.$ZodIssue): KeyPath[] {
  if (issue.code === 'invalid_type' && issue.expected === 'string') return [issue.path];
  const inner = issue.code === 'invalid_union' ? issue.errors.flat().flatMap(pathsWantingText) : [];
  return inner.map((path) => [...issue.path, ...path]);
}

/** Versions are typed without quotes, and as numbers `5.0` and `3.10` would lose their last digit. */
function keepNumbersAsTyped(document: Document, issues: z.core.$ZodIssue[]): void {
  const wantedAsText = new Set(issues.flatMap(pathsWantingText).map((path) => document.getIn(path, true)));
  visit(document, {
    Scalar(_, node) {
      if (typeof node.value === 'number' && wantedAsText.has(node)) node.value = node.source;
    },
  });
}

function validate<Schema extends z.ZodType>(
  document: Document,
  schema: Schema,
  file: string,
): z.ZodSafeParseResult<z.output<Schema>> {
  try {
    return schema.safeParse(document.toJS() ?? (schema instanceof z.ZodArray ? [] : {}), { reportInput: true });
  } catch (error) {
    // The yaml package refuses a missing or runaway alias only now.
    if (error instanceof ReferenceError) throw new TruemanError('config-invalid', error.message, { file }, 1);
    throw error;
  }
}

interface ParsedYaml extends Pick<LocatedYaml<unknown>, 'placeOf'> {
  text: string;
  document: Document;
  placeAt(offset: number): Required<Place>;
}

/** Leaves syntax errors in `document.errors`. */
export function parseYaml(file: string, diagnostics: Diagnostics, options?: ParseOptions & SchemaOptions): ParsedYaml {
  return parseText(readTextFile(file, { diagnostics }), file, options);
}

function parseText(text: string, file: string, options?: ParseOptions & SchemaOptions): ParsedYaml {
  const lineCounter = new LineCounter();
  const document = parseDocument(text, { ...options, lineCounter, prettyErrors: false });
  const placeAt = (offset: number): Required<Place> => {
    const { line, col } = lineCounter.linePos(offset);
    return { file, line: Math.max(line, 1), column: Math.max(col, 1) };
  };
  return { text, document, placeAt, placeOf: (path) => placeAt(offsetOf(document, path)) };
}

const parsedFiles = storeByText<ParsedYaml>(100);

/** Reports every problem with its line, and throws the last. */
export function readYaml<Schema extends z.ZodType>(
  file: string,
  schema: Schema,
  diagnostics: Diagnostics,
): LocatedYaml<z.output<Schema>> {
  const text = readTextFile(file, { diagnostics });
  const { document, placeAt, placeOf } = parsedFiles(`${file}\0${text}`, () => parseText(text, file));

  const [syntaxError] = document.errors;
  if (syntaxError) {
    const { message, offset } = pastingFault(text) ?? { message: syntaxError.message, offset: syntaxError.pos[0] };
    throw new TruemanError('config-invalid', message, placeAt(offset), 1);
  }

  let parsed = validate(document, schema, file);
  if (!parsed.success) {
    keepNumbersAsTyped(document, parsed.error.issues);
    parsed = validate(document, schema, file);
  }
  if (parsed.success) return { value: parsed.data, placeOf };

  const fault = pastingFault(text);
  if (fault) throw new TruemanError('config-invalid', fault.message, placeAt(fault.offset), 1);
  const errors = parsed.error.issues
    .flatMap((issue) => describeIssue(issue, schema))
    .map(({ path, message }) => new TruemanError('config-invalid', message, placeOf(path), 1));
  for (const error of errors.slice(0, -1)) diagnostics.add(error.diagnostic);
  throw errors.at(-1);
}
