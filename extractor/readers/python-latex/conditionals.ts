import { byTarget } from '../context.ts';
import { sameFor, type TexCall, type TexTable } from './call.ts';

const CONDITIONS = new Map<string, (target: string) => boolean>([
  ['ifhtml', (target) => target === 'html'],
  ['iftexi', (target) => target === 'info'],
  ['ifpdf', () => false],
  ['iffalse', () => false],
  ['iftrue', () => true],
]);

/** Passes over a branch that is not taken, and the macro that ends it. */
function skipBranch(call: TexCall, ends: string[]): [] {
  let depth = 0;
  const skipped = call.cursor.through('fi', ({ kind, name }) => {
    if (kind !== 'macro') return false;
    if (depth === 0 && ends.includes(name)) return true;
    depth += Number(name.startsWith('if')) - Number(name === 'fi');
    return false;
  });
  if (!skipped) call.complain('has no \\fi');
  return [];
}

/** From LaTeX2HTML, which made the dialect's web pages. */
export const CONDITIONALS: TexTable = sameFor('htmlonly latexonly', (call) =>
  (call.name === 'htmlonly') === byTarget(call.document.project.context, (target) => target === 'html')
    ? call.body()
    : [],
);

export const CONDITIONAL_MACROS: TexTable = {
  ...sameFor([...CONDITIONS.keys()].join(' '), (call) =>
    byTarget(call.document.project.context, (target) => CONDITIONS.get(call.name)?.(target))
      ? []
      : skipBranch(call, ['else', 'fi']),
  ),
  else: (call) => skipBranch(call, ['fi']),
  fi: () => [],
};
