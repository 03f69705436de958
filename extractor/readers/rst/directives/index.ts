import { text } from '../../sphinx/nodes.ts';
import { addClasses, classNames, referenceName } from '../names.ts';
import { type Frame, isSeen, keepAsTyped } from '../state.ts';
import type { Substitution } from '../substitutions.ts';
import { callOf } from './call.ts';
import { type Call, type Directive, DirectiveFault, type DirectiveSource, LimitFault } from './directive.ts';
import { findDirective } from './lookup.ts';
import { guessDirective } from './unknown.ts';

function orAsTyped(frame: Frame, { name, start }: DirectiveSource, action: () => void): void {
  const count = frame.out.length;
  try {
    action();
  } catch (error) {
    if (!(error instanceof DirectiveFault)) throw error;
    frame.out.length = count;
    const code = error instanceof LimitFault ? 'limit-exceeded' : 'rst-directive';
    keepAsTyped(frame, start, code, `${name}: ${error.message}`);
  }
}

function directiveOf({ document, cursor }: Frame, source: DirectiveSource): Directive {
  const known = findDirective(document, source);
  if (known) return known;
  const message = `unknown directive "${source.name.toLowerCase()}"; declare it under rst.directives`;
  document.project.reportOnce('rst-unknown-directive', message, cursor.positionFrom(source.line));
  return guessDirective(source);
}

function runWithCommonOptions(run: (call: Call) => void, call: Call): void {
  const { document, out, options, position } = call;
  const name = options.get('name');
  if (name) out.push(document.targets.label(referenceName(name), position));
  const count = out.length;
  run(call);
  const classes = options.get('class');
  const block = classes && out.slice(count).find(isSeen);
  if (block) addClasses(block, classNames(classes));
}

export function runDirective(frame: Frame, source: DirectiveSource, directive = directiveOf(frame, source)): void {
  orAsTyped(frame, source, () => {
    if (!directive.run) throw new DirectiveFault('it only serves to define a substitution');
    runWithCommonOptions(directive.run, callOf(frame, source, directive));
  });
}

export function defineSubstitution(frame: Frame, name: string, source: DirectiveSource): void {
  const { document, cursor } = frame;
  const directive = directiveOf(frame, source);
  // Its uses then read as the name, and are not reported as well.
  let substitution: Substitution = { content: [text(name)] };
  orAsTyped(frame, source, () => {
    if (!directive.substitute) throw new DirectiveFault('it cannot define a substitution');
    substitution = directive.substitute(callOf(frame, source, directive), name);
  });
  document.substitutions.define(name, substitution, cursor.positionFrom(source.line));
}
