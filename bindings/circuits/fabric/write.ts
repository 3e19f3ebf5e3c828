// A fabric as text: a report, its Verilog, or one of its images.

import { recordText } from '../../formats/json.js';
import { DEFAULT_MODULE, printable } from '../../formats/names.js';
import { alignColumns, joinLines, jsonText } from '../../formats/text.js';
import { moduleLines } from '../../formats/verilog/module-text.js';
import { CortadoError, counted } from '../../model/errors.js';
import {
  COUNT,
  isRecord,
  isText,
  listOfShape,
  NAME,
  NAMES,
  oneOf,
  POSITIONS,
  type Rules,
  requireShape,
  type Shape,
  validate,
} from '../../model/validate.js';
import { hexWords } from '../cascade/verilog.js';
import {
  dimensionsOf,
  FABRIC_VERSION,
  type FabricDimensions,
  headerLine,
  requireDimensions,
  type Sizes,
  signatureOf,
} from './dimensions.js';
import { architectureOf, type Fabric, type FabricImage, layoutOf } from './fabric.js';
import { PORT_BITS } from './planes.js';

export const FABRIC_FORMATS = ['text', 'json', 'verilog', 'memh'] as const;

/** A format that `stringifyFabric` writes. */
export type FabricFormat = (typeof FABRIC_FORMATS)[number];

/** The options of `stringifyFabric`. */
export interface StringifyFabricOptions {
  /** Default `text`, a report for people. */
  readonly format?: FabricFormat;
  /** For `verilog`. Default `top`. */
  readonly moduleName?: string;
  /** For `memh`: the position of the image. It is needed if there are several. */
  readonly image?: number;
}

const RULES: Rules<StringifyFabricOptions> = { format: oneOf(FABRIC_FORMATS), moduleName: NAME, image: COUNT };

const SHAPE: Shape<Fabric> = {
  dimensions: isRecord,
  bits: COUNT.accepts,
  luts: COUNT.accepts,
  imageWords: COUNT.accepts,
  addressBits: COUNT.accepts,
  signature: COUNT.accepts,
  planes: Array.isArray,
  stoppedBy: isText,
  images: listOfShape<FabricImage>({
    name: isText,
    inputs: NAMES.accepts,
    outputs: NAMES.accepts,
    inputPins: POSITIONS.accepts,
    outputPins: POSITIONS.accepts,
    needs: isRecord,
    words: (words) => words instanceof Uint32Array || POSITIONS.accepts(words),
  }),
};

function requireFabric(fabric: Fabric): void {
  requireShape('the result of fabric', fabric, SHAPE);
  const { dimensions, images } = fabric;
  requireDimensions(dimensions);
  const [{ imageWords }, signature] = [layoutOf(dimensions), signatureOf(dimensions)];
  if (images.every(({ words }) => words.length === imageWords && words[imageWords - 1] === signature)) return;
  throw new CortadoError('option', 'an image was made for other dimensions than this fabric has; call fabric again');
}

export function summarizeFabric({ dimensions, bits, luts }: Fabric): string {
  return `${dimensions.kind} fabric: ${counted(bits, 'bit')}, about ${counted(luts, 'LUT')}`;
}

function report(fabric: Fabric): string {
  const { dimensions, images } = fabric;
  const { planes, imageWords } = layoutOf(dimensions);
  const keys = dimensionsOf(dimensions.kind);
  const sizes = (of: Sizes): number[] => keys.map((key) => of[key] as number);
  return joinLines([
    summarizeFabric(fabric),
    `image: ${counted(imageWords, 'word')} of ${PORT_BITS} bits`,
    '',
    ...alignColumns([
      ['', ...keys, images.length > 0 ? 'form' : ''],
      ['fabric', ...sizes(dimensions), ''],
      ...images.map(({ name, needs, form }) => [printable(name), ...sizes(needs), form]),
    ]),
    '',
    ...alignColumns([
      ['plane', 'address', 'banks', 'rows', 'width', 'bits', 'LUTs'],
      ...planes.map(({ name, address, banks, rows, width, bits, luts }) => [
        name,
        address,
        banks,
        rows,
        width,
        bits,
        luts,
      ]),
    ]),
  ]);
}

function writeVerilog(dimensions: FabricDimensions, moduleName: string): string {
  const { title, isClocked, body } = architectureOf(dimensions);
  const layout = layoutOf(dimensions);
  const last = layout.imageWords - 1;
  const ports = [
    'input clock',
    'input write',
    `input [${layout.addressBits - 1}:0] address`,
    `input [${PORT_BITS - 1}:0] data`,
    'output reg ready',
    `input [${dimensions.inputs - 1}:0] x`,
    `output ${isClocked ? 'reg ' : ''}[${dimensions.outputs - 1}:0] y`,
    ...(isClocked ? ['input start', 'output reg done'] : []),
  ];
  const signature = `${PORT_BITS}'h${signatureOf(dimensions).toString(16)}`;
  return joinLines([
    headerLine(dimensions, 'fabric'),
    `// This is ${title}.`,
    `// A rising edge with write high stores data at address. Write word i of an image to address i, from 0 to ${last}.`,
    '// ready rises with the last word if the image is for this fabric, and falls with any other write.',
    isClocked
      ? '// A rising edge with start high takes x. Some edges later y changes and done rises, until the next start.'
      : '// While ready is high, y follows x without a clock.',
    ...moduleLines(moduleName, ports, [
      'genvar i, j;',
      "initial ready = 1'b0;",
      `always @(posedge clock) if (write) ready <= address == ${last} && data == ${signature};`,
      ...body(dimensions, layout),
    ]),
  ]);
}

function writeImage({ dimensions, images }: Fabric, position: number | undefined): string {
  const image = position === undefined && images.length > 1 ? undefined : images[position ?? 0];
  if (!image) throw new CortadoError('option', `image must pick one of ${counted(images.length, 'image')}, from 0`);
  const pinLines = (bus: string, names: readonly string[], pins: readonly number[]): string[] =>
    names.map((name, port) => `// ${bus}[${pins[port]}] ${jsonText(name)}`);
  const comments = [
    headerLine(dimensions, 'fabric image'),
    `// ${counted(image.words.length, 'word')} for ${jsonText(image.name)}`,
    ...pinLines('x', image.inputs, image.inputPins),
    ...pinLines('y', image.outputs, image.outputPins),
  ];
  return joinLines(comments.concat(hexWords(image.words, PORT_BITS)));
}

/** Refuses wrong options, which a command does before it searches. */
export function requireFabricWriting(options: StringifyFabricOptions): void {
  validate(options, RULES);
  const { format, moduleName, image } = options;
  if (moduleName !== undefined && format !== 'verilog') {
    throw new CortadoError('option', 'moduleName applies only to the format verilog');
  }
  if (image !== undefined && format !== 'memh')
    throw new CortadoError('option', 'image applies only to the format memh');
}

/**
 * Writes a fabric in `verilog`, which depends on its dimensions alone, or one of its images as `memh`, for `$readmemh`.
 *
 * @example stringifyFabric(fabric([f, g]), { format: 'memh', image: 1 })
 */
export function stringifyFabric(fabric: Fabric, options: StringifyFabricOptions = {}): string {
  requireFabric(fabric);
  requireFabricWriting(options);
  const { format = 'text', moduleName = DEFAULT_MODULE, image } = options;
  if (format === 'verilog') return writeVerilog(fabric.dimensions, moduleName);
  if (format === 'memh') return writeImage(fabric, image);
  if (format === 'text') return report(fabric);
  const images = fabric.images.map((own) => ({ ...own, words: [...own.words] }));
  return recordText({ version: FABRIC_VERSION, ...fabric, images });
}
