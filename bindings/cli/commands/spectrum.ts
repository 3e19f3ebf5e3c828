import { type Command, InvalidArgumentError } from 'commander';
import { decode } from '../../formats/decode.js';
import { formatOfPath } from '../../formats/index.js';
import { joinLines, jsonText } from '../../formats/text.js';
import { DONT_CARE_VALUES } from '../../model/enums.generated.js';
import type { Polarity } from '../../model/polarity.js';
import { KINDS, type Spectra, type SpectrumOptions, spectraOfLogic, spectrumOfValues } from '../../spectral/report.js';
import { looksLikeValues, readValues } from '../../spectral/values.js';
import { usageError } from '../failure.js';
import { addFlags, type FlagTable, inFlagTerms, wholeNumber } from '../flags.js';
import { displayName, readBytes, readingFrom, STANDARD_STREAM } from '../io/files.js';
import { type Input, readInput } from '../io/input.js';
import { addInputOrList } from '../io/list.js';
import { addReport } from '../io/output.js';
import { isTerminal, STANDARD } from '../io/streams.js';

export const EXAMPLES = [
  'cortado spectrum sbox.pla # each algebraic normal form, and its degree',
  'cortado spectrum -e "a | b" --polarity np # with a complemented and b plain',
  'cortado spectrum sbox.pla --kind walsh --signed --json',
  'echo 011012000 | cortado spectrum --radix 3 # a polynomial over GF(3), from its values',
  'echo 001020022 | cortado spectrum --radix 3 --inverse',
];

const JSON_VERSION = 1;

function polarityLetters(text: string): Polarity[] {
  if (/[^pn]/.test(text)) throw new InvalidArgumentError('It must be p (positive) or n (negative) for each input.');
  return [...text].map((letter) => (letter === 'p' ? 'positive' : 'negative'));
}

const FLAGS: FlagTable<SpectrumOptions> = {
  kind: {
    flag: '--kind <kind>',
    help: 'reed-muller (or rm) by default, or tamari with --radix',
    choices: [...KINDS, 'rm'],
  },
  radix: {
    flag: '--radix <p>',
    help: 'the prime of a Tamari spectrum; the file is then a list of values',
    parse: wholeNumber,
  },
  inverse: { flag: '--inverse', help: 'read Reed-Muller or Tamari coefficients, and print the values' },
  polarity: {
    flag: '--polarity <letters>',
    help: 'p or n for each input of a Reed-Muller spectrum',
    parse: polarityLetters,
  },
  signed: { flag: '--signed', help: 'the Walsh spectrum of the values 1 and -1, not 0 and 1' },
  fixed: { flag: '--fixed', help: 'the weights of the fixed polarities only' },
  dontCaresAs: {
    flag: '--dont-cares-as <value>',
    help: "what don't-cares become; refuse by default",
    choices: DONT_CARE_VALUES,
  },
};

/** Over GF(2) the file may be a function in any format, or a list of values as for other primes. */
function findSpectra(
  command: Command,
  readFunction: ReturnType<typeof addInputOrList>,
  options: SpectrumOptions,
): Spectra {
  const { radix = 2 } = options;
  const [path] = command.args;
  const { expression, from, list, inputBits, outputBits } = command.opts();
  const isSbox = (list ?? inputBits ?? outputBits) !== undefined;
  if (isSbox && radix !== 2) throw usageError(`--list and its widths are for bits, not for --radix ${radix}`);
  const isLogic = isSbox || expression !== undefined || from !== undefined;
  if (isLogic && radix !== 2) throw usageError(`--radix ${radix} takes a list of values, not -e or --from`);
  const ofLogic = ({ logic }: Pick<Input, 'logic'>): Spectra =>
    inFlagTerms(FLAGS, () => spectraOfLogic(logic, options));
  const mayBeValues = radix !== 2 || ((options.radix === 2 || options.inverse) && formatOfPath(path ?? '') !== 'truth');
  if (isLogic || !mayBeValues || (path === undefined && isTerminal(STANDARD.input))) {
    return ofLogic(readFunction());
  }
  const [name, bytes] = [displayName(path ?? STANDARD_STREAM), readBytes(path ?? STANDARD_STREAM)];
  const { text } = readingFrom(name, () => decode(bytes));
  if (radix === 2 && !looksLikeValues(text))
    return ofLogic(readInput(path ?? STANDARD_STREAM, readFunction.options(), bytes));
  return inFlagTerms(FLAGS, () =>
    spectrumOfValues(
      readingFrom(name, () => readValues(text, radix)),
      options,
    ),
  );
}

function asJson({ rows, ...header }: Spectra): string {
  const lists = rows.map(({ coefficients }) => `[${coefficients.join(',')}]`);
  const outputs = rows.map(({ name, polynomial }) => ({
    name,
    polynomial: polynomial?.text,
    degree: polynomial?.degree,
  }));
  const { inputs, ...kind } = header;
  const coefficients = lists.length === 1 ? lists[0] : `[${lists.join(',')}]`;
  const fields = [jsonText({ version: JSON_VERSION, ...kind }), jsonText({ inputs, outputs })].map((text) =>
    text.slice(1, -1),
  );
  return `{${fields[0]},"coefficients":${coefficients},${fields[1]}}\n`;
}

/** A lone list stands without a name, so that it can be read again. */
function asText({ rows }: Spectra): string {
  return joinLines(
    rows.map(({ label, polynomial, coefficients }) => {
      if (polynomial) return `${label} = ${polynomial.text}  # degree ${polynomial.degree}`;
      return (rows.length > 1 ? `${label}: ` : '') + coefficients.join(' ');
    }),
  );
}

export function define(command: Command): void {
  const readOptions = addFlags(command, FLAGS);
  const readFunction = addInputOrList(command);
  const openReport = addReport(command);
  command.action(() => {
    const report = openReport();
    const given = readOptions();
    const options = (given.kind as string) === 'rm' ? { ...given, kind: 'reed-muller' as const } : given;
    const spectra = findSpectra(command, readFunction, options);
    report.write(report.json ? asJson(spectra) : asText(spectra));
  });
}
