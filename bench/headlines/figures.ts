// The published tables, read back for the README.

import { type PublishedRow, publishedTables } from '../support/pages.js';

/** One workload's sizes beside a peer's. */
export interface Contest {
  readonly title: string;
  readonly peer: string;
  /** The files for which the peer has a size. */
  readonly pairs: readonly { readonly ours: number; readonly theirs: number }[];
  readonly files: number;
}

/** A figure that the headlines cannot do without. */
export function figureOf(row: PublishedRow | undefined, column: string): number {
  const figure = row?.figures[column];
  if (figure === undefined) throw new Error(`the published tables lack "${column}" for ${row?.name ?? 'a row'}`);
  return figure;
}

/** A row of the first table of a block, by how its name starts. */
export function rowOf(block: string, start: string): PublishedRow {
  const row = publishedTables(block)[0]?.find(({ name }) => name.startsWith(start));
  if (!row) throw new Error(`the block ${block} has no row "${start}"`);
  return row;
}

/** The rows of the last table of a block, without its totals. */
export function filesOf(block: string): PublishedRow[] {
  return (publishedTables(block).at(-1) ?? []).filter(({ name }) => name !== 'in all');
}

function contest(title: string, block: string, ourColumn: string, peerColumn: string, peer = peerColumn): Contest {
  const rows = filesOf(block);
  const pairs = rows.flatMap((row) => {
    const theirs = row.figures[peerColumn];
    return theirs === undefined ? [] : { ours: figureOf(row, ourColumn), theirs };
  });
  return { title, peer, pairs, files: rows.length };
}

export function contests(): Contest[] {
  return [
    contest('Decoders: products', 'decoders', 'products', 'espresso'),
    contest('Decoders: mapped area', 'decoders', 'area', 'espresso, area', 'espresso'),
    contest('Sampled data: products', 'samples', 'normal', 'espresso'),
    contest('Sampled data: products', 'samples', 'normal', 'best', 'earlier best'),
    contest('S-boxes: clauses', 'sboxes', 'normal', 'espresso'),
    contest('S-boxes: clauses', 'sboxes', 'normal', 'published'),
    contest('S-boxes: clauses at high', 'sboxes', 'high', 'published'),
  ];
}
