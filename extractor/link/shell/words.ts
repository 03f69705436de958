import type { ParameterExpansionPart, SyntaxNode, Word } from 'unbash';
import type { Piece } from './piece.ts';

/** What the shell does with a word besides substitution: all expansions, matching only, or neither. */
export type WordUse = 'expanded' | 'pattern' | 'string';

/** How the shell uses `child`, given how it uses `parent`. */
export function useOf(child: SyntaxNode, parent: SyntaxNode, use: WordUse): WordUse {
  switch (parent.type) {
    case 'Command':
    case 'ArrayValue':
    case 'For':
    case 'Select':
    case 'Redirect':
      return parent.type === 'ArrayValue' && /^\[.*\]\+?=/.test((child as Word).text) ? 'string' : 'expanded';
    case 'CaseItem':
    case 'Remove':
    case 'CaseModification':
      return 'pattern';
    case 'Replace':
      return child === parent.pattern ? 'pattern' : 'string';
    case 'TestBinary':
      return child === parent.right && /^(?:==?|!=)$/.test(parent.operator) ? 'pattern' : 'string';
    case 'Word':
    case 'BraceExpansion':
    case 'ExtendedGlob':
      return use;
    default:
      return 'string';
  }
}

function parameterKey(name: string): string {
  if (/^[A-Za-z_]/.test(name)) return `variable ${name}`;
  return /^\d+$/.test(name) && Number(name) > 0 ? 'positional' : `special $${name}`;
}

/** The forms of `${…}`, each written with `x` for the name and without its operands. */
function formsOf({ prefix, parameter, index, operation }: ParameterExpansionPart): string[] {
  const subscript = index ? (/^[@*]$/.test(index.text) ? `[${index.text}]` : '[i]') : '';
  if (operation?.type === 'Unknown') return [];
  if (operation?.type === 'Names') return [`!x${operation.operator}`];
  // Lengths and slices count the members of a list, and not characters.
  const name = /^[@*]$/.test(parameter) ? '@' : 'x';
  const forms = prefix || subscript ? [`${prefix ?? ''}${name}${subscript}`] : [];
  if (!operation) return forms;
  // With an operator, `${!x[@]…}` is indirection and not the list of keys.
  if (prefix === '!') forms[0] = '!x';
  if (operation.type === 'Slice' && name === '@') return ['@:i'];
  if (operation.type === 'Slice' && !prefix && /[@*]/.test(subscript)) return ['x[@]:i'];
  if (operation.type === 'Slice') return [...forms, operation.length ? 'x:i:n' : 'x:i'];
  if (operation.type === 'Transform') return [...forms, `x@${operation.operand.text}`];
  const lacksColon = operation.type === 'Default' && !operation.operator.startsWith(':');
  return [...forms, ...(lacksColon ? [`x:${operation.operator}`, 'without colon'] : [`x${operation.operator}`])];
}

function parameterPieces(node: ParameterExpansionPart): Piece[] {
  const { pos: start, end, parameter, parameterPos, parameterEnd } = node;
  const key = parameterKey(parameter);
  const isVariable = key.startsWith('variable');
  if (!node.prefix && !node.index && !node.operation && !isVariable) return [{ start, end, key }];
  const forms = node.prefix || node.index || node.operation ? formsOf(node) : ['x'];
  const pieces: Piece[] = forms.map((form) => ({ start, end, key: `parameter ${form}` }));
  // In `${!BASH*}` the letters are only the start of names.
  if (node.operation?.type === 'Names') return pieces;
  return [...pieces, { start: parameterPos, end: parameterEnd, key }];
}

function escapesIn(text: string, offset: number): Piece[] {
  return [...text.matchAll(/\\./gs)].map(({ index }) => ({
    start: offset + index,
    end: offset + index + 2,
    key: 'quoting \\',
  }));
}

/** Quotes, expansions and patterns. `parent` holds the node. */
export function wordPieces(node: SyntaxNode, parent: SyntaxNode, use: WordUse): Piece[] {
  const { pos: start, end } = node;
  const whole = (key: string): Piece[] => [{ start, end, key }];
  switch (node.type) {
    case 'Word': {
      if (use !== 'expanded' && parent.type !== 'Assignment') return [];
      const tilde = /^~(?=\/|$)/.test(node.text) ? [{ start, end: start + 1, key: 'expansion ~' }] : [];
      return node.parts ? tilde : [...tilde, ...escapesIn(node.text, start)];
    }
    case 'Literal':
      return parent.type === 'Word' && use === 'expanded' ? escapesIn(node.text, start) : [];
    case 'SingleQuoted':
      return whole("quoting '");
    case 'DoubleQuoted':
      return whole('quoting "');
    case 'AnsiCQuoted':
      return whole("quoting $'");
    case 'LocaleString':
      return whole('quoting $"');
    case 'SimpleExpansion': {
      const key = parameterKey(node.text.slice(1));
      return key.startsWith('variable') ? [...whole('parameter x'), { start: start + 1, end, key }] : whole(key);
    }
    case 'ParameterExpansion':
      return parameterPieces(node);
    case 'CommandExpansion':
    case 'ArithmeticCommandExpansion':
      return whole(`expansion ${node.text.startsWith('`') ? '`' : node.text.slice(0, 2)}`);
    case 'ArithmeticExpansion':
      return whole('expansion $((');
    case 'ProcessSubstitution':
      return whole(`expansion ${node.operator}(`);
    case 'BraceExpansion':
      return use === 'expanded' ? whole(node.text.includes(',') ? 'expansion {,}' : 'expansion {..}') : [];
    case 'Glob':
      return use === 'string' ? [] : whole(`pattern ${node.text.charAt(0)}`);
    case 'ExtendedGlob':
      return use === 'string' ? [] : whole(`pattern ${node.operator}(`);
    default:
      return [];
  }
}
