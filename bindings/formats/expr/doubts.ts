// Marks that are doubtful in whichever dialect a text is read.

import { ONLY_TERMS } from './named-terms.js';
import type { Doubt, Survey } from './survey.js';

const DOUBTS: readonly (readonly [mark: RegExp, message: string])[] = [
  [ONLY_TERMS, 'these names are read as inputs; for minterms or maxterms, start with the inputs, as in "f(a, b, c) ="'],
  [
    /[Λᴧᴠ](?<=[\w)'] ?.) ?[\w(~¬]|[A-Z)'] +[Uuno] +[A-Z(]/,
    'a letter between operands is read as an input; write "&" or "|"',
  ],
  [/(?:\ud835.){2}/, 'letters in a mathematical font are read as one name; for a product type plain ones'],
  [/\w[!/] +[\w(]/, 'a NOT is read as belonging to what follows it; after a name write "\'"'],
  [/\^~\w+ *&/, '"^~" is read as XNOR; for an XOR with a NOT write "^ ~"'],
  [/~[\w.]{0,99}[iI]ndexOf\(/, '"~" is read as NOT; compare the index with -1 instead'],
  [/^ *\(?\w+\)? *=>(?=.*(?:&&|\|\||\w\.\w))/, '"=>" is read as an implication; give only the body of a function'],
  [
    /^[ \t]*(?:if|elif|while)\b.*(?:\) *\{ *|\) +|[):{] *\n[ \t]*)(?!(?:and|x?or|not|i[fns]|elif|else|while|then|like|instanceof)\b)[a-z_]/m,
    'the body of a statement is read as a formula too; give only the condition',
  ],
];

export function sharedDoubts(survey: Survey): Doubt[] {
  return survey.listsInputs ? [] : DOUBTS.flatMap(([mark, message]) => survey.doubtAt(mark, message) ?? []);
}
