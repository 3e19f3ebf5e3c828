import type { EXPANSIONS } from './enums.generated.js';

/**
 * How an input may appear in the products of a Kronecker form: plain or absent (`positive`), complemented or absent
 * (`negative`), or plain or complemented (`shannon`).
 */
export type Expansion = (typeof EXPANSIONS)[number];

/** Whether the products of a fixed-polarity form have an input plain (`positive`) or complemented (`negative`). */
export type Polarity = Exclude<Expansion, 'shannon'>;
