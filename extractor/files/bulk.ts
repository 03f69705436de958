import { TruemanError } from '../tree/diagnostics.ts';
import { LIMITS } from '../tree/limits.ts';

/** A line end, or a run of one character that starts or ends markup in some format. */
const LINE_END_OR_MARK = /\n|([@\\{}*_`|'‘])\1{0,80}/g;

/** The lines and marks of a file and of all that it includes. They, far more than its bytes, decide a tree's size. */
export class Bulk {
  readonly #uncounted: Array<{ text: string; file: string }> = [];
  readonly #counts = { lines: 0, marks: 0 };
  #characters = 0;

  /** Gives the text back, or throws at the line where it passes a limit. */
  admit(text: string, file: string): string {
    this.#uncounted.push({ text, file });
    this.#characters += text.length;
    // Most manuals have too few characters to pass either limit, and are never searched.
    if (this.#characters > Math.min(LIMITS.bulk.lines, LIMITS.bulk.marks)) {
      for (const each of this.#uncounted.splice(0)) this.#count(each.text, each.file);
    }
    return text;
  }

  #count(text: string, file: string): void {
    LINE_END_OR_MARK.lastIndex = 0;
    for (let line = 1; LINE_END_OR_MARK.test(text); ) {
      const what = text[LINE_END_OR_MARK.lastIndex - 1] === '\n' ? 'lines' : 'marks';
      if (++this.#counts[what] > LIMITS.bulk[what]) {
        const unit = what === 'marks' ? 'marks of markup' : what;
        const message = `a file and its includes have more than ${LIMITS.bulk[what]} ${unit}`;
        throw new TruemanError('limit-exceeded', message, { file, line }, 1);
      }
      if (what === 'lines') line++;
    }
  }
}
