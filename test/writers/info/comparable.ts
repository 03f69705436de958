/** An Info file as it would be with no line that names its producer: that line gone, and each offset less by its length. */
export function comparable(bytes: Uint8Array) {
  const text = Buffer.from(bytes).toString('latin1');
  const length = text.indexOf('\n\n');
  const trailer = text.lastIndexOf('\x1f\nTag Table:');
  if (!text.startsWith('This is ') || trailer < 0) return text;
  const table = text.slice(trailer).replace(/\x7f(\d+)$/gm, (_tag, offset) => `\x7f${Number(offset) - length}`);
  return text.slice(length, trailer) + table;
}
