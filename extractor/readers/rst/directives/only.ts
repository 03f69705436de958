import { LIMITS } from '../../../tree/limits.ts';
import { byTarget } from '../../context.ts';
import { type Directive, DirectiveFault } from './directive.ts';

/** Sphinx's builder has the output's name, except for these. */
const BUILDERS: Record<string, string> = { json: 'html', info: 'texinfo' };

/** Tags, joined by `and`, `or`, `not` and parentheses. */
function evaluate(expression: string, tags: ReadonlySet<string>): boolean {
  const tokens = (expression.match(/[\p{L}\p{N}_-]+|\S/gu) ?? []).reverse();
  const take = (token: string): boolean => tokens.at(-1) === token && tokens.pop() !== undefined;
  const malformed = (): never => {
    throw new DirectiveFault('the condition must be tags, joined by and, or, not and parentheses');
  };
  const operand = (depth: number): boolean => {
    if (depth > LIMITS.nesting) malformed();
    if (take('not')) return !operand(depth + 1);
    if (take('(')) {
      const value = alternatives(depth + 1);
      return take(')') ? value : malformed();
    }
    const tag = tokens.pop() ?? '';
    return /^(?!and$|or$)[\p{L}_]/u.test(tag) ? tags.has(tag) : malformed();
  };
  const alternatives = (depth: number): boolean => {
    let isAnyTrue = false;
    do {
      let areAllTrue = operand(depth);
      while (take('and')) areAllTrue = operand(depth) && areAllTrue;
      isAnyTrue ||= areAllTrue;
    } while (take('or'));
    return isAnyTrue;
  };
  const value = alternatives(0);
  return tokens.length > 0 ? malformed() : value;
}

export const only: Directive = {
  argument: 'required',
  content: 'optional',
  run({ document, argument, content, holder, out }) {
    const { context } = document.project;
    const holdsFor = (target: string): boolean => {
      const builder = BUILDERS[target] ?? target;
      return evaluate(
        argument,
        new Set([builder, `format_${builder}`, `builder_${builder}`, ...(context.rst?.tags ?? [])]),
      );
    };
    if (byTarget(context, holdsFor)) document.blocks(content, holder, out);
  },
};
