/**
 * A sentence's id has three parts: 3 characters from its place, 6 that change little when few of its words do (a
 * MinHash of one bit for each hash), and 3 that change with any word. So the id alone finds a sentence that has been
 * reworded, and no text of the manual has to be stored. Users store ids: nothing here may change what it computes.
 */
import { createHash } from 'node:crypto';

const DIGITS = '0123456789abcdefghjkmnpqrstvwxyz';
const PLACE_LENGTH = 3;
const SKETCH_LENGTH = 6;
const SKETCH_BITS = 5 * SKETCH_LENGTH;
const CHECK_LENGTH = 3;

/** A repeat of a sentence in one place has `-1`, `-2` after it. */
export const SENTENCE_ID = `[${DIGITS}]{${PLACE_LENGTH + SKETCH_LENGTH + CHECK_LENGTH}}(?:-\\d+)?`;

function digits(value: number, length: number): string {
  return Array.from({ length }, (_, index) => DIGITS[(value >>> (5 * index)) & 31]).join('');
}

function hashOf(text: string): number {
  return createHash('sha256').update(text).digest().readUInt32BE();
}

/** Drops quotes, which Info adds to code, and spells signs in ASCII as Info does. */
function folded(wording: string): string {
  return wording
    .normalize('NFKC')
    .replace(/['"`‘’“”]/g, '')
    .replace(/©/g, '(C)')
    .replace(/—/g, '--')
    .replace(/[–−]/g, '-');
}

/** FNV-1a, since there are too many words for SHA-256. */
function wordHash(word: string): number {
  let hash = 0x811c9dc5;
  for (let index = 0; index < word.length; index++) hash = Math.imul(hash ^ word.charCodeAt(index), 0x01000193);
  return hash;
}

function scrambled(hash: number, seed: number): number {
  let value = Math.imul(hash ^ Math.imul(seed + 1, 0x9e3779b9), 0x85ebca6b);
  value = Math.imul(value ^ (value >>> 13), 0xc2b2ae35);
  return (value ^ (value >>> 16)) >>> 0;
}

function sketchOf(text: string): number {
  const hashes = (text.toLowerCase().match(/[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}]|[\p{L}\p{N}]+/gu) ?? []).map(wordHash);
  let sketch = 0;
  for (let bit = 0; bit < SKETCH_BITS; bit++) {
    let least = 0xffffffff;
    for (const hash of hashes) least = Math.min(least, scrambled(hash, bit));
    sketch |= (least & 1) << bit;
  }
  return sketch;
}

export function sentenceId(place: string, wording: string): string {
  const text = folded(wording);
  const check = hashOf(`${place}\n${text.replace(/\s+/g, '')}`);
  return digits(hashOf(place), PLACE_LENGTH) + digits(sketchOf(text), SKETCH_LENGTH) + digits(check, CHECK_LENGTH);
}

export function inSamePlace(id: string, other: string): boolean {
  return id.slice(0, PLACE_LENGTH) === other.slice(0, PLACE_LENGTH);
}

/** From 0 for the same words to about 0.5 for none in common. */
export function distanceBetween(id: string, other: string): number {
  let bits = 0;
  for (let index = PLACE_LENGTH; index < PLACE_LENGTH + SKETCH_LENGTH; index++) {
    const differing = DIGITS.indexOf(id.charAt(index)) ^ DIGITS.indexOf(other.charAt(index));
    bits += differing.toString(2).replaceAll('0', '').length;
  }
  return bits / SKETCH_BITS;
}
