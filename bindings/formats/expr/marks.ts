// Patterns of text that the lexer, the survey and the dialects share.

export const QUOTED = String.raw`"[^"\\\n]*(?:\\.[^"\\\n]*)*"`;
export const BLOCK_COMMENT = String.raw`/\*[^]*?(?:\*/|$(?![^]))`;

/** A macron, alone or as part of a letter. Over a letter that stands alone it is a NOT. */
export const MACRON = '\u0304ĀāĒēḠḡĪīŌōŪūȲȳ';

/** The combining overline is no part of a name: it is a NOT. */
export const NAME = String.raw`[\p{L}_](?:[\p{L}\p{N}_$\u0300-\u0304\u0306-\u036f\p{Mc}]|\[\d+\]|<\d+>)*`;

/** As `NAME`, roughly, for patterns that must compile quickly: the classes of Unicode take milliseconds. */
export const WORD = String.raw`[A-Za-z_\u00c0-\u00d6\u00d8-\u00f6\u00f8-\u1fff\u3040-\ud7ff][\w$\u00c0-\u00d6\u00d8-\u00f6\u00f8-\u0304\u0306-\u1fff₀-₉\u3040-\ud7ff]*`;

const LIST_START = String.raw`[ \t]*(?:\(\s*(?:\)|\d+\s*[-,)])|\{\s*\d+\s*,)`;
/** Only after a sign may the items have names, since `m(m0, m2)` could be a call. */
const NAMED_START = String.raw`(?<=[Σ∑Π∏].{0,3})[ \t]*\(\s*[mM]_?[\d₀-₉]+\s*,`;
export const MINTERMS = String.raw`(?:(?:[Σ∑]|\\?[Ss]um|SUM|\\Sigma)[ \t]*_?m?|m)(?=${LIST_START}|${NAMED_START})`;
export const MAXTERMS = String.raw`(?:(?:[Π∏π]|\\?[Pp]rod|PROD|\\Pi)[ \t]*_?M?|M)(?=${LIST_START}|${NAMED_START})`;
export const FREE_TERMS = String.raw`(?:(?:[Σ∑Π∏π]|\\sum|\\Sigma|\\prod|\\Pi)[ \t]*_?)?(?:dc|[dD])(?=${LIST_START})`;

/** The second spellings are those of ABC's and SIS's equation files. */
export const LIST_WORD = /^(?:(inputs|inorder)|outputs|outorder)$/i;

/** What a sticky pattern matches at `offset`. */
export function matchAt(pattern: RegExp, text: string, offset: number): string | undefined {
  pattern.lastIndex = offset;
  return pattern.test(text) ? text.slice(offset, pattern.lastIndex) : undefined;
}

export function blank(text: string): string {
  return text.includes('\n') ? text.replace(/[^\n]/g, ' ') : ' '.repeat(text.length);
}

/** A function that blanks out what `skipped` matches, other than inside what `kept` does. `^` and `$` mean a line's. */
export function cleaner(skipped: readonly string[], kept = QUOTED): (text: string) => string {
  let pattern: RegExp | undefined;
  return (text) => {
    pattern ??= new RegExp(`(${kept})|${skipped.join('|')}`, 'gm');
    return text.replace(pattern, (match, keep) => keep ?? blank(match));
  };
}

const cleanLines = cleaner(['#.*', '//.*']);

export function withoutComments(text: string): string {
  return text.includes('#') || text.includes('//') ? cleanLines(text) : text;
}
