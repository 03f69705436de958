import type { DoctestMark } from '../../tree/doctest.ts';
import { isDoctest } from '../../tree/listings/guess.ts';
import { listingOf } from '../../tree/listings/listing.ts';
import type { TreeNode } from '../../tree/nodes.ts';
import { walk } from '../../tree/walk.ts';
import type { DoctestContext, DoctestPiece } from './task.ts';

/** What a block's place on its page adds to its settings. */
interface DoctestSettings {
  language?: string;
  skip?: string;
  doctest?: DoctestContext;
}

interface PageTest {
  node: TreeNode;
  directive: string;
  groups: string[];
  piece: DoctestPiece;
  /** A literal block that only looks like a session. Sphinx would not run it. */
  isGuess: boolean;
}

function foundIn(node: TreeNode): PageTest | undefined {
  const isListing = node.type === 'code' || (node.type === 'example' && node.variant === 'code');
  if (!isListing && node.type !== 'comment') return undefined;
  const text = node.type === 'comment' ? node.value : listingOf(node, '').text;
  const mark: DoctestMark | undefined = node.type === 'example' ? undefined : node.doctest;
  if (!mark && !(isListing && isDoctest(text))) return undefined;
  const { directive = 'doctest', groups = '', ...conditions } = mark ?? {};
  return {
    node,
    directive,
    groups: groups.split(',').map((name) => name.trim() || 'default'),
    piece: { text, ...conditions, ...(directive === 'doctest' ? {} : { prints: '' }) },
    isGuess: !mark && node.type === 'code' && node.langAssumed === true,
  };
}

function shareGroup(one: PageTest, other: PageTest): boolean {
  return one.groups.some((name) => name === '*' || other.groups.includes(name) || other.groups.includes('*'));
}

/** Code that has no `testoutput` must print nothing. */
function attachOutput(output: PageTest, before: readonly PageTest[]): void {
  const code = before.findLast((other) => other.directive !== 'testsetup' && shareGroup(output, other));
  if (code?.directive !== 'testcode') return;
  const { text, options, skipIf, pyVersion } = output.piece;
  const own = code.piece;
  code.piece = { ...own, prints: text, options, skipIf: own.skipIf ?? skipIf, pyVersion: own.pyVersion ?? pyVersion };
}

function settingsOf(found: PageTest, all: readonly PageTest[], skipped: ReadonlySet<TreeNode>): DoctestSettings {
  if (found.directive === 'testoutput') return { skip: 'the output of the code before it, which is checked there' };
  const isCode = found.directive === 'testcode';
  const counts = (other: PageTest): boolean =>
    !skipped.has(other.node) && shareGroup(found, other) && (found.isGuess || !other.isGuess);
  const piecesOf = (some: readonly PageTest[], ...directives: string[]): DoctestPiece[] =>
    some.filter((other) => directives.includes(other.directive) && counts(other)).map(({ piece }) => piece);
  const { text: _, ...own } = found.piece;
  const earlier = piecesOf(all.slice(0, all.indexOf(found)), 'doctest', 'testcode');
  return { ...(isCode ? { language: 'python' } : {}), doctest: { prelude: piecesOf(all, 'testsetup'), earlier, own } };
}

/** A page's sessions share their names, and Sphinx's directives work as under its doctest builder. */
export function doctestSettings(
  content: readonly TreeNode[],
  skipped: ReadonlySet<TreeNode>,
): Map<TreeNode, DoctestSettings> {
  const all: PageTest[] = [];
  walk(content, (node) => {
    const found = foundIn(node);
    if (found?.directive === 'testoutput') attachOutput(found, all);
    if (found) all.push(found);
    return found && 'skip';
  });
  return new Map(all.map((found) => [found.node, settingsOf(found, all, skipped)]));
}
