// The part of the address after `#`. docs/tools/playground.md gives the format; a change to a field needs a new version.

import { DIALECTS, EFFORTS, FORMS, INPUT_FORMATS, isKeyOf, quantity } from '../catalog.js';
import { MOST } from '../limits.js';
import type { ReadChoices } from '../protocol.js';
import { READ_ENTRIES } from './remedies.js';
import type { Shared } from './setup.js';

const VERSION = '2';
const SHARINGS = { alone: '', shared: '' };
/** What version 1 had no field for. */
const VERSION_1 = { order: 'written', sharing: 'shared', mayInvert: true } as const;
/** Small enough that one slice cannot inflate to much more than the limit. */
const SLICE_BYTES = 1024;

function toBase64Url(bytes: Uint8Array): string {
  const text = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  return text.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

function fromBase64Url(text: string): Uint8Array<ArrayBuffer> {
  return Uint8Array.from(atob(text.replaceAll('-', '+').replaceAll('_', '/')), (letter) => letter.charCodeAt(0));
}

function fieldsOf({
  form,
  effort,
  format,
  dialect,
  choices,
  order,
  sharing,
  hazardFree,
  mayInvert,
}: Shared): string[][] {
  const fields = [
    ...Object.entries({ v: VERSION, form, effort, from: format, dialect, outputs: sharing }),
    ['hazard-free', hazardFree ? 'yes' : undefined],
    ['inverter', mayInvert ? 'yes' : undefined],
    ...READ_ENTRIES.map(([key, { flag }]) => [flag, choices?.[key]]),
    ...(typeof order === 'object' ? order.map((name) => ['input', name]) : [['order', order]]),
  ];
  return fields.filter(([, value]) => value !== undefined).map((field) => field.map(String));
}

/** Undefined if the function is too large for a link. */
export async function toLink(shared: Shared): Promise<string | undefined> {
  const { text } = shared;
  const plain = text.length <= MOST.linkBytes && new Blob([text]);
  if (!plain || plain.size > MOST.linkBytes) return undefined;
  const packed = await new Response(plain.stream().pipeThrough(new CompressionStream('deflate'))).arrayBuffer();
  if (packed.byteLength > MOST.linkCharacters) return undefined;
  const fields = [...fieldsOf(shared), ['z', toBase64Url(new Uint8Array(packed))]];
  const link = `#${new URLSearchParams(fields)}`;
  return link.length <= MOST.linkCharacters ? link : undefined;
}

/** Undefined as soon as the text passes the limit. */
async function inflate(packed: Uint8Array<ArrayBuffer>): Promise<string | undefined> {
  let at = 0;
  const slices = new ReadableStream<BufferSource>({
    pull(controller) {
      if (at >= packed.length) controller.close();
      else controller.enqueue(packed.subarray(at, at + SLICE_BYTES));
      at += SLICE_BYTES;
    },
  });
  const reader = slices.pipeThrough(new DecompressionStream('deflate')).getReader();
  const decoder = new TextDecoder('utf-8', { fatal: true });
  let [text, size] = ['', 0];
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    size += chunk.value.length;
    if (size > MOST.linkBytes) return reader.cancel().then(() => undefined);
    text += decoder.decode(chunk.value, { stream: true });
  }
  return text + decoder.decode();
}

async function unpack(field: string): Promise<string> {
  let text: string | undefined;
  try {
    text = await inflate(fromBase64Url(field));
  } catch {
    throw new Error('it is damaged, or was cut short');
  }
  if (text === undefined) throw new Error(`it holds more than ${quantity(MOST.linkBytes, 'byte')}`);
  return text;
}

function unknownValue(name: string): Error {
  return new Error(`its "${name}" is not one that this version of Cortado knows`);
}

function choice<Key extends string>(
  fields: URLSearchParams,
  name: string,
  table: Record<Key, string>,
): Key | undefined {
  const value = fields.get(name) ?? undefined;
  if (value === undefined || isKeyOf(table, value)) return value;
  throw unknownValue(name);
}

function readChoices(fields: URLSearchParams): ReadChoices | undefined {
  const entries = READ_ENTRIES.flatMap(([key, { flag, values, isName }]) => {
    const text = fields.get(flag);
    if (text === null) return [];
    const typed = isName ? text : /^\d{1,9}$/.test(text) ? Number(text) : undefined;
    const value = typeof values === 'string' ? typed : values.find(([own]) => String(own) === text)?.[0];
    if (value === undefined) throw unknownValue(flag);
    return [[key, value]];
  });
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

function sinceVersion2(fields: URLSearchParams): Partial<Shared> {
  return {
    choices: readChoices(fields),
    order: fields.has('input') ? fields.getAll('input') : choice(fields, 'order', { written: '' }),
    sharing: choice(fields, 'outputs', SHARINGS),
    hazardFree: choice(fields, 'hazard-free', { yes: '' }) && true,
    mayInvert: choice(fields, 'inverter', { yes: '' }) && true,
  };
}

/** The error says what is wrong with the link. */
export async function fromLink(link: string): Promise<Shared> {
  if (link.length > MOST.linkCharacters)
    throw new Error(`it has more than ${quantity(MOST.linkCharacters, 'character')}`);
  const fields = new URLSearchParams(link.slice(1));
  if (!fields.has('v')) throw new Error('it is not a link to a function');
  const isFirst = fields.get('v') === '1';
  if (!isFirst && fields.get('v') !== VERSION) throw new Error('it was made by another version of Cortado');
  return {
    form: choice(fields, 'form', FORMS) ?? 'sop',
    effort: choice(fields, 'effort', EFFORTS) ?? 'normal',
    format: choice(fields, 'from', INPUT_FORMATS),
    dialect: choice(fields, 'dialect', DIALECTS),
    ...(isFirst ? VERSION_1 : sinceVersion2(fields)),
    text: await unpack(fields.get('z') ?? ''),
  };
}
