import type { ProbeSetting, TextProbe } from '../../checks/claims/task.ts';
import { foldSpaces } from '../../tree/text.ts';
import type { RunContext } from '../context.ts';
import type { Outcome } from '../result.ts';
import { unsuccessful } from './answer.ts';
import { checkBrackets } from './brackets.ts';
import { compile, runScript } from './scripts.ts';

/** Nothing that could open a comment, a string, a block or a directive, and so spoil the claims after it. */
const DECLARATION = /^[\w *,.()[\]]+$/;
const TYPE_WORD = /^(?:void|char|short|int|long|float|double|signed|unsigned|const|volatile)$/;

function parametersOf(declaration: string, name: string): string[] | undefined {
  const list = new RegExp(`\\b${name} ?\\((.*)\\)$`).exec(declaration)?.[1];
  return list
    ?.split(/,(?![^(]*\))/)
    .map((parameter) => parameter.trim())
    .filter((parameter) => !['', 'void', '...'].includes(parameter));
}

/** A macro has no type, but a call of it with arguments of the documented types has. */
function callOf(name: string, parameters: string[]): { variables: string; call: string } {
  const named = parameters.map((parameter, index) => {
    const [, inner, last] = /\(\*+ ?(\w+)\)|\w[ *]+(\w+)(?:\[\w*\])*$/.exec(parameter) ?? [];
    const own = inner ?? last;
    const hasName = own !== undefined && !TYPE_WORD.test(own);
    return hasName ? { parameter, own } : { parameter: `${parameter} argument${index}`, own: `argument${index}` };
  });
  return {
    variables: named.map(({ parameter }) => parameter).join(', ') || 'void',
    call: `${name}(${named.map(({ own }) => own).join(', ')})`,
  };
}

function assertion({ name, text }: TextProbe, index: number): string {
  const line = `#line 1 "claim${index}"`;
  if (text.replace(/^(?:struct|union|enum|type) /, '') === name) {
    return `#ifndef ${name}\n${line}\nextern __typeof__(${text.replace(/^type /, '')}) *documented${index};\n#endif`;
  }
  const documented = `documented${index}`;
  const declared = `extern ${text.replace(new RegExp(`\\b${name}\\b`), documented)};`;
  const same = (real: string, said: string): string =>
    `_Static_assert(__builtin_types_compatible_p(__typeof__(${real}), __typeof__(${said})), "differs");`;
  const parameters = parametersOf(text, name);
  const plain = `${line}\n${declared} ${same(name, documented)}`;
  if (!parameters) return plain;
  const { variables, call } = callOf(name, parameters);
  const asMacro = `${declared} void call${index}(${variables}) { ${same(call, call.replace(name, documented))} }`;
  return [`#ifdef ${name}`, line, asMacro, '#else', plain, '#endif'].join('\n');
}

/** What the headers say in place of the manual's words. */
function declarationIn(headers: string, name: string): string {
  const macro = new RegExp(`^#define ${name}\\b.*`, 'm').exec(headers)?.[0];
  const statements = headers.replace(/^#.*/gm, '').split(/[;{}]/);
  const statement = statements.find((text) => new RegExp(`\\b${name}\\b`).test(text));
  const declaration = macro ?? statement?.replace(/\b__attribute__.*|\bextern\b/gs, '');
  return declaration === undefined ? 'not declared' : foldSpaces(declaration);
}

function isDeclaration({ name, text }: TextProbe): boolean {
  return /^\w+$/.test(name) && DECLARATION.test(text) && checkBrackets(text).status === 'verified';
}

/** Has the compiler compare each declaration with the headers. Only a compilation with no error at all verifies any. */
export async function checkDeclarations(
  written: TextProbe[],
  setting: ProbeSetting,
  context: RunContext,
): Promise<Outcome[]> {
  const probes = written.map(({ kind, name, text }) => ({
    kind,
    name: name.replace(/;$/, ''),
    text: text.replace(/ ?;$/, ''),
  }));
  const headers = await runScript({ headers: true }, setting, context);
  const unavailable = unsuccessful(headers, 'the compiler');
  if (unavailable) return probes.map(() => unavailable);

  const failures = new Map<TextProbe, Outcome>();
  const fail = (probe: TextProbe, reason: string, actual: string): unknown =>
    failures.set(probe, { status: 'failed', reason, expected: probe.text, actual });
  for (const probe of probes.filter((probe) => !isDeclaration(probe))) fail(probe, 'this is no C declaration', '');
  while (failures.size < probes.length) {
    const left = probes.filter((probe) => !failures.has(probe));
    const answer = await compile(left.map(assertion).join('\n'), ['-fsyntax-only', '-w'], setting, context);
    const trouble = unsuccessful(answer, 'the compiler');
    if (!trouble) break;
    const blamed = new Set([...answer.stderr.matchAll(/^claim(\d+):\d+/gm)].map(([, index]) => Number(index)));
    for (const [index, probe] of left.entries()) {
      if (blamed.size === 0) failures.set(probe, trouble);
      else if (blamed.has(index)) fail(probe, 'the headers disagree', declarationIn(headers.stdout, probe.name));
    }
  }
  return probes.map((probe) => failures.get(probe) ?? { status: 'verified' });
}
