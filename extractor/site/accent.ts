import { type Colord, colord, extend } from 'colord';
import a11y from 'colord/plugins/a11y';

// The plugin's types describe a CommonJS module, and the ES module is what is loaded.
extend([a11y as unknown as Parameters<typeof extend>[0][number]]);

/** WCAG's 4.5 for text, and a margin for the tint of a note's box. */
const LEAST_CONTRAST = 4.8;

/** For each theme of base.css: the background nearest to its text, the lightness of `--chosen`, and the way to go. */
const THEMES = [
  { background: '#f6f4ef', tint: 93, step: -0.01 },
  { background: '#2f2d1f', tint: 17, step: 0.01 },
];

function readable(colour: Colord, backgrounds: string[], step: number): string {
  let changed = colour.toHex();
  const isFaint = (): boolean => backgrounds.some((each) => colord(changed).contrast(each) < LEAST_CONTRAST);
  for (let steps = 1; steps <= 100 && isFaint(); steps++) changed = colour.lighten(steps * step).toHex();
  return changed;
}

/** The theme's colours for an accent. The hue is kept, and the lightness changes until links can be read. */
export function accentStyle(accent: string): string {
  const colour = colord(accent);
  const { h, s } = colour.toHsl();
  const themes = THEMES.map(({ background, tint, step }) => {
    const chosen = colord({ h, s: Math.min(s, 38), l: tint }).toHex();
    return { chosen, link: readable(colour, [background, chosen], step) };
  });
  const both = (name: 'link' | 'chosen'): string => `--${name}:light-dark(${themes.map((theme) => theme[name])})`;
  return `:root{${both('link')};${both('chosen')}}`;
}
