// The text of the PLA files that `npm run data` writes.

export type Row = readonly [inputs: string, outputs: string];

export function bitsOf(value: number, width: number): string {
  return value.toString(2).padStart(width, '0');
}

function plaText(rows: readonly Row[], keyword: string): string {
  const [inputs, outputs] = rows[0] ?? ['', ''];
  return `.i ${inputs.length}\n.o ${outputs.length}\n${keyword}\n${rows.map((row) => `${row.join(' ')}\n`).join('')}.e\n`;
}

/** The outputs are 0 at every point that has no row. */
export function completePla(rows: readonly Row[]): string {
  return plaText(rows, `.p ${rows.length}`);
}

/** Every point that has no row is a don't-care. */
export function partialPla(rows: readonly Row[]): string {
  return plaText(rows, '.type fr');
}
