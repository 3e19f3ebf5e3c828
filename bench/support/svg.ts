/** A `text` element. `extra` holds further attributes, each after a space. */
export function text(x: number, y: number, anchor: string, content: string, extra = ''): string {
  return `<text x="${x.toFixed(1)}" y="${y.toFixed(1)}" text-anchor="${anchor}"${extra}>${content}</text>`;
}
