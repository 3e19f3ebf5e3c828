// Minterms and maxterms by name, as in `m0 + m2 + d5` and `M₁M₃`.

/** Ones, zeros or don't-cares. */
export type ListKind = 'on' | 'off' | 'free';

export interface NamedTerm {
  readonly kind: ListKind;
  readonly digits: string;
}

const NUMBER = String.raw`_?[\d₀-₉]+`;
const WORD = new RegExp(`^(?:[md]${NUMBER}|(?:M${NUMBER})+)$`);
const KINDS: Readonly<Record<string, ListKind>> = { m: 'on', M: 'off', d: 'free' };

/** A formula that is nothing but a textbook's sum of minterms or product of maxterms. */
export const ONLY_TERMS = new RegExp(
  `^ *(?:m${NUMBER}(?: *\\+ *m${NUMBER})+|M${NUMBER}(?: *(?:[*.·⋅∙•×] *)?M${NUMBER})+) *$`,
  'm',
);

/** Whether the names that a text neither lists nor defines are terms. `d0` and `d1` alone are more likely data. */
export function areTerms(names: readonly string[]): boolean {
  return names.every((name) => WORD.test(name)) && names.some((name) => name[0] !== 'd');
}

export function termsOf(word: string): NamedTerm[] {
  const plain = word.replaceAll('_', '').normalize('NFKC');
  return plain.split(/(?=M)/).map((name) => ({ kind: KINDS[name[0] as string] as ListKind, digits: name.slice(1) }));
}
