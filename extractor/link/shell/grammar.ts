import type { Assignment, Redirect, SyntaxNode } from 'unbash';
import type { Piece } from './piece.ts';

type Stretch = Pick<SyntaxNode, 'pos' | 'end'>;

/** The parser gives no place to an operator, so it is sought between its operands. */
function between(code: string, from: number, to: number, operator: string, key: string): Piece[] {
  const gap = code.slice(from, to).replace(/#.*/g, (comment) => ' '.repeat(comment.length));
  const start = from + gap.indexOf(operator);
  return start < from ? [] : [{ start, end: start + operator.length, key }];
}

function joining(code: string, operands: readonly Stretch[], role: string, at: (index: number) => string): Piece[] {
  return operands
    .slice(1)
    .flatMap(({ pos }, index) => between(code, operands[index]?.end ?? pos, pos, at(index), `${role} ${at(index)}`));
}

/** `>&` copies, moves or closes a descriptor, or sends both outputs to a file. Its target tells which. */
function redirectionOf({ operator, descriptor, target }: Redirect): string | undefined {
  if (operator !== '>&' && operator !== '<&') return operator;
  const word = target?.value ?? '';
  if (/^\d*-$/.test(word)) return word === '-' ? `${operator}-` : `${operator}n-`;
  if (descriptor || operator === '<&' || /^\d+$/.test(word)) return operator;
  return /[$`]|^$/.test(word) ? undefined : '&>';
}

function assignmentOf({ pos, append, value }: Assignment, parent: SyntaxNode): string {
  if (parent.type === 'Command' && parent.name && pos < parent.name.pos) return 'before command';
  if (append) return '+=';
  return value.type === 'ArrayValue' ? '=(' : '=';
}

/** Reserved words, operators, assignments and redirections. */
export function grammarPieces(node: SyntaxNode, parent: SyntaxNode, code: string): Piece[] {
  const { pos: start, end } = node;
  const opening = (word: string, rest = '', key = `keyword ${word}`): Piece[] =>
    code.startsWith(word, start) ? [{ start, end: start + word.length, key, shown: `${word}${rest}` }] : [];
  const closing = (operator: string): Piece[] =>
    code.endsWith(operator, end) ? [{ start: end - operator.length, end, key: `operator ${operator}` }] : [];
  switch (node.type) {
    case 'Script':
    case 'CompoundList':
      return joining(code, node.commands, 'operator', () => ';');
    case 'Statement':
      return node.background ? closing('&') : [];
    case 'Pipeline':
    case 'AndOr':
      return joining(code, node.commands, 'operator', (index) => node.operators[index] ?? '');
    case 'Time':
      return opening('time');
    case 'If':
      return opening('if', ' … then … fi');
    case 'For':
      return opening('for', node.wordlist ? ' … in … do … done' : ' … do … done');
    case 'ArithmeticFor':
      return opening('for', ' ((…)) do … done', 'keyword for ((');
    case 'Select':
      return opening('select', ' … do … done');
    case 'While':
      return opening(node.kind, ' … do … done');
    case 'Case':
      return opening('case', ' … in … esac');
    case 'CaseItem':
      return node.terminator ? closing(node.terminator) : [];
    case 'Coproc':
      return opening('coproc');
    case 'BraceGroup':
      return opening('{', ' … }');
    case 'Subshell':
      return opening('(', ' … )');
    case 'TestCommand':
      return opening('[[', ' … ]]');
    case 'ArithmeticCommand':
      return opening('((', ' … ))');
    case 'Function':
      return [{ start, end: node.name.end, key: 'function', shown: `${node.name.text}()` }];
    case 'Assignment':
      return [
        { start, end, key: `assignment ${assignmentOf(node, parent)}` },
        { start, end: start + node.name.length, key: `variable ${node.name}` },
      ];
    case 'Redirect': {
      const operator = redirectionOf(node);
      return operator ? [{ start, end, key: `redirection ${operator}` }] : [];
    }
    case 'HereString':
      return [{ start, end, key: 'redirection <<<' }];
    case 'HereDoc':
      return [{ start, end: node.delimiter?.end ?? end, key: `redirection ${node.operator}` }];
    case 'TestUnary':
      return opening(node.operator, '', `test ${node.operator}`);
    case 'TestBinary':
      return joining(code, [node.left, node.right], 'test', () => node.operator);
    case 'TestLogical':
      return joining(code, node.operands, 'conditional', () => node.operator);
    case 'ArithmeticBinary':
      return joining(code, [node.left, node.right], 'arithmetic', () => node.operator);
    case 'ArithmeticTernary':
      return joining(code, [node.test, node.consequent], 'arithmetic', () => '?');
    case 'ArithmeticUnary':
      return [{ start, end, key: `arithmetic ${node.prefix ? `${node.operator}id` : `id${node.operator}`}` }];
    case 'ArithmeticWord':
      return /^[A-Za-z_]\w*$/.test(node.value) ? opening(node.value, '', `variable ${node.value}`) : [];
    default:
      return [];
  }
}
