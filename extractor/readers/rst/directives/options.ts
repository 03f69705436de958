import { classNames } from '../names.ts';

export interface OptionForm {
  accepts: (value: string) => boolean;
  /** Completes "must be …". */
  wanted: string;
}

export type OptionForms = Readonly<Record<string, OptionForm>>;

export function matching(pattern: RegExp, wanted: string): OptionForm {
  return { accepts: (value) => pattern.test(value), wanted };
}

export function oneOf(...choices: string[]): OptionForm {
  return { accepts: (value) => choices.includes(value.toLowerCase()), wanted: `one of ${choices.join(', ')}` };
}

export const ANY: OptionForm = { accepts: () => true, wanted: 'text' };
export const TEXT = matching(/./, 'given a value');
export const FLAG = matching(/^$/, 'given no value');
export const COUNT = matching(/^\+?\d{1,9}$/, 'a number from 0 up');
export const OPTIONAL_COUNT = matching(/^\d{0,9}$/, 'a number, or empty');
export const INTEGER = matching(/^[-+]?\d{1,9}$/, 'a whole number');
export const LENGTH = matching(/^(?:\d+(?:\.\d*)?|\.\d+) *(?:r?em|ex|ch|px|in|cm|mm|pt|pc|vw|vh|%)?$/, 'a length');
export const CLASSES: OptionForm = { accepts: (value) => classNames(value) !== undefined, wanted: 'class names' };
export const HORIZONTAL = oneOf('left', 'center', 'right');

export const COMMON: OptionForms = { class: CLASSES, name: ANY };

/** Options of one form, by their names with spaces between. */
export function each(names: string, form: OptionForm): OptionForms {
  return Object.fromEntries(names.split(' ').map((name) => [name, form]));
}
