/**
 * Brings a page up to date by comparing what the server sent with what it sends now. Only the differences are applied,
 * so all that the reader and the scripts have done stays: an opened fold, a button, a terminal.
 */
import { diffArrays } from 'diff';

/** For each node of a copy that nothing touches, the node that stands for it in the page. */
const shown = new WeakMap<Node, ChildNode>();

function pair(sent: Node, node: ChildNode): void {
  shown.set(sent, node);
  for (const [index, child] of [...node.childNodes].entries()) pair(sent.childNodes[index] as Node, child);
}

/** Must be called before a script changes the page. */
export function copyOfPage(): Element {
  const copy = document.implementation.createHTMLDocument().importNode(document.body, true);
  pair(copy, document.body);
  return copy;
}

function keyOf(node: Node): string {
  return node instanceof Element ? `${node.localName}#${node.id || `.${node.className}`}` : node.nodeName;
}

function patchAttributes(before: Element, after: Element, node: Element): void {
  for (const name of new Set([...before.getAttributeNames(), ...after.getAttributeNames()])) {
    const value = after.getAttribute(name);
    // A fold that is open may be being read.
    if (value === before.getAttribute(name) || (name === 'open' && value === null)) continue;
    if (value === null) node.removeAttribute(name);
    else node.setAttribute(name, value);
  }
}

class Patch {
  /** An element with an id keeps its node in the page, wherever it goes. */
  readonly #byId: Map<string, Element>;
  readonly #moved = new Set<Node>();

  constructor(before: Element) {
    this.#byId = new Map([...before.querySelectorAll('[id]')].map((element) => [element.id, element]));
  }

  apply(before: Node, after: Node): ChildNode {
    const node = shown.get(before) as ChildNode;
    shown.set(after, node);
    if (before instanceof Element && after instanceof Element) {
      patchAttributes(before, after, node as Element);
      this.#applyToChildren(before, after, node as Element);
    } else if (before.nodeValue !== after.nodeValue) node.nodeValue = after.nodeValue;
    return node;
  }

  #create(after: Node): ChildNode {
    const before = after instanceof Element && this.#byId.get(after.id);
    if (before && keyOf(before) === keyOf(after)) {
      this.#byId.delete(before.id);
      this.#moved.add(before);
      return this.apply(before, after);
    }
    const node = document.importNode(after) as ChildNode;
    shown.set(after, node);
    for (const child of after.childNodes) node.appendChild(this.#create(child));
    return node;
  }

  #applyToChildren(before: Element, after: Element, parent: Element): void {
    const [old, fresh] = [[...before.childNodes], [...after.childNodes]];
    let last: ChildNode | undefined;
    for (const { added, removed, count } of diffArrays(old.map(keyOf), fresh.map(keyOf))) {
      for (let step = 0; step < count; step++) {
        if (removed) {
          const gone = old.shift() as Node;
          if (!this.#moved.has(gone)) shown.get(gone)?.remove();
        } else if (added) {
          const node = this.#create(fresh.shift() as Node);
          if (last?.parentNode === parent) last.after(node);
          else parent.prepend(node);
          last = node;
        } else last = this.apply(old.shift() as Node, fresh.shift() as Node);
      }
    }
  }
}

/** The elements under some points of the window, from the top. */
function landmarks(): Element[] {
  const { left = 0, width = 0 } = document.querySelector('main')?.getBoundingClientRect() ?? {};
  const points = scrollY > 0 ? [0.2, 0.3, 0.4, 0.6, 0.8] : [];
  return points
    .flatMap((share) => document.elementFromPoint(left + width / 2, innerHeight * share) ?? [])
    .filter((element) => element.closest('main') && element.getBoundingClientRect().height < innerHeight);
}

/** What is being read stays where it is in the window. `after` takes the place of `before` for the next patch. */
export function patchPage(before: Element, after: Element): void {
  const marks = landmarks().map((element) => ({ element, top: element.getBoundingClientRect().top }));
  const focused = document.activeElement;
  new Patch(before).apply(before, after);
  if (focused instanceof HTMLElement && focused !== document.activeElement) focused.focus({ preventScroll: true });
  const kept = marks.find(({ element }) => element.isConnected && element.getClientRects().length > 0);
  if (kept) scrollBy({ top: kept.element.getBoundingClientRect().top - kept.top, behavior: 'instant' });
}
