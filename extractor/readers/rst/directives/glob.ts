function matchesCharacter(token: string, character: string): boolean {
  if (token === '?') return character !== '/';
  if (token.length < 3 || !token.startsWith('[')) return token === character;
  const isNegated = token[1] === '!';
  const ranges = [...token.slice(isNegated ? 2 : 1, -1).matchAll(/(.)(?:-(.))?/gu)];
  return ranges.some(([, low = '', high = low]) => low <= character && character <= high) !== isNegated;
}

/** Sphinx's patterns, in which `**` crosses folders even inside a name. A regular expression could take exponential time. */
export function matchesGlob(pattern: string, name: string): boolean {
  const characters = [...name];
  let reached = [true, ...characters.map(() => false)];
  for (const [token] of pattern.matchAll(/\*\*+|\[[^[\]]+\]|./gu)) {
    const before = reached;
    const isStar = token.startsWith('*');
    reached = [isStar && before[0] === true];
    for (const [index, character] of characters.entries()) {
      const isSpanned = reached[index] === true && (token !== '*' || character !== '/');
      reached.push(
        isStar ? before[index + 1] === true || isSpanned : before[index] === true && matchesCharacter(token, character),
      );
    }
    if (!reached.includes(true)) return false;
  }
  return reached.at(-1) === true;
}
