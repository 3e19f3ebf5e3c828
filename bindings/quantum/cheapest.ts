// Finds the cheapest circuit that keeps to a limit on ancillas.
//
// A random search that is allowed more ancillas takes another path, and may end worse. So the searches run at a fixed
// ladder of limits, not at the user's, and each limit also takes the circuits of the rungs below it. A higher limit then
// has all the circuits of a lower one, but for those on rungs that are too far behind to be searched.

import { bitsToCount } from '../model/bits.js';
import { CortadoError, counted } from '../model/errors.js';
import type { HeuristicEffort } from '../model/options.js';
import { byCost, type Candidate, type Candidates, type Outcome, refusalOf, requireProof } from './candidates.js';
import type { OracleSource } from './constructions.js';
import { CLOSE_RATIO, MAX_SOURCE_WORDS, PROMISING_RATIO, RUNGS_PER_DOUBLING } from './params.js';
import { CONSTRUCTIONS, type Construction } from './types.js';

const NO_LIMIT = Number.POSITIVE_INFINITY;
/** These find their AND gates first and share out the ancillas afterwards, so the limit steers no search. */
const GRAPH_CONSTRUCTIONS: readonly Construction[] = ['gates', 'chain'];

/** The highest rung below `ancillas`, or -1, on a ladder with so many even steps from each power of two to the next. */
export function rungBelow(ancillas: number, steps = RUNGS_PER_DOUBLING): number {
  const step = Math.max(2 ** (bitsToCount(ancillas) - 1) / steps, 1);
  return step * (Math.ceil(ancillas / step) - 1);
}

/** One Toffoli is added because a factor says little about a very small circuit. */
function isWithin(ratio: number, { cost }: Candidate, best: Candidate | undefined): boolean {
  return !best || cost.toffolis <= ratio * (best.cost.toffolis + 1);
}

/** The rows of a long table make poor gates. */
function constructionsFor({ logic, hasTables }: OracleSource): readonly Construction[] {
  const isLongTable = hasTables && logic.kind === 'function' && logic.on.length + logic.off.length > MAX_SOURCE_WORDS;
  return CONSTRUCTIONS.filter((construction) => construction !== 'gates' || !isLongTable);
}

class Selection {
  best: Candidate | undefined;
  /** Of the plans that take more than the limit. */
  fewestAncillas = NO_LIMIT;
  refusal: CortadoError | undefined;
  private readonly candidates: Candidates;
  private readonly maxAncillas: number;
  private readonly needed = new Set<Construction>();

  constructor(candidates: Candidates, maxAncillas: number) {
    this.candidates = candidates;
    this.maxAncillas = maxAncillas;
  }

  /** Each round tells the next what it has to beat: quick searches, then full ones, and last those on lower rungs. */
  run(): void {
    const { source, options } = this.candidates;
    const { effort = 'normal' } = options;
    const constructions = options.construction ? [options.construction] : constructionsFor(source);
    for (const construction of constructions) {
      if (!this.best) this.needed.add(construction);
      this.descend(construction, 'fast', 'until-fit');
    }
    for (const construction of constructions) this.descend(construction, effort, 'until-fit');
    for (const construction of constructions) this.descend(construction, effort, 'while-close');
  }

  private descend(construction: Construction, effort: HeuristicEffort, extent: 'until-fit' | 'while-close'): void {
    if (GRAPH_CONSTRUCTIONS.includes(construction)) {
      // Effort changes nothing for `gates`, so its quick circuit is reused.
      this.search(construction, construction === 'gates' ? 'fast' : effort, this.maxAncillas);
      return;
    }
    for (const limit of this.limits(construction, effort)) {
      const { circuits, tooMany } = this.search(construction, 'fast', limit);
      const [quick] = circuits;
      if (!quick && !tooMany.some((ancillas) => ancillas <= PROMISING_RATIO * limit)) return;
      // More effort can save a walk or a split most of its Toffolis, so only an ESOP is judged by its quick circuit.
      if (quick && construction === 'esop' && !isWithin(PROMISING_RATIO, quick, this.best)) return;
      // If a lower rung has room for the quick circuit, the full search is left to that rung.
      if (quick && limit !== NO_LIMIT && quick.cost.ancillas <= rungBelow(limit)) continue;
      const [full = quick] = this.search(construction, effort, limit).circuits;
      if (!full || !isWithin(CLOSE_RATIO, full, this.best)) return;
      if (extent === 'until-fit' && this.fits(full)) return;
    }
  }

  /**
   * The limits to search at, highest first. The ladder ends where the search without a limit needs no more ancillas.
   * Between two rungs the upper one counts too, since its circuit may not use all that it allows.
   */
  private *limits(construction: Construction, effort: HeuristicEffort): Generator<number> {
    const unlimited = (at: HeuristicEffort): number =>
      this.search(construction, at, NO_LIMIT).circuits[0]?.cost.ancillas ?? 0;
    let top = unlimited('fast');
    if (top <= this.maxAncillas) {
      yield NO_LIMIT;
      top = Math.max(top, unlimited(effort));
    }
    for (let limit = rungBelow(top); limit >= 0; limit = rungBelow(limit)) {
      if (rungBelow(limit) < this.maxAncillas) yield limit;
    }
  }

  /** Considers all the circuits of a search. After a stop, it runs only if there is no answer yet. */
  private search(construction: Construction, effort: HeuristicEffort, limit: number): Outcome {
    if (this.best && this.candidates.source.stop.shouldStop()) return { circuits: [], tooMany: [] };
    const outcome = this.candidates.of({ construction, effort, limit, isNeeded: this.needed.has(construction) });
    this.refusal = outcome.refusal ?? this.refusal;
    this.fewestAncillas = Math.min(this.fewestAncillas, ...outcome.tooMany);
    for (const circuit of outcome.circuits) this.refusal = refusalOf(() => this.consider(circuit)) ?? this.refusal;
    return outcome;
  }

  /** Each better circuit is proved at once, so that there is an answer if a stop leaves no time for the next. */
  private consider(circuit: Candidate): void {
    if (!this.fits(circuit)) this.fewestAncillas = Math.min(this.fewestAncillas, circuit.cost.ancillas);
    else if (!this.best || byCost(circuit, this.best) < 0) {
      requireProof(this.candidates.source, circuit);
      this.best = circuit;
    }
  }

  private fits({ cost }: Candidate): boolean {
    return cost.ancillas <= this.maxAncillas;
  }
}

/** The cheapest circuit that can be proved. If all take too many ancillas, it is the fewest that any took. */
export function findCheapest(candidates: Candidates, maxAncillas = NO_LIMIT): Candidate | number {
  const selection = new Selection(candidates, maxAncillas);
  selection.run();
  const { best, fewestAncillas, refusal } = selection;
  if (best || Number.isFinite(fewestAncillas)) return best ?? fewestAncillas;
  throw refusal;
}

/** As `findCheapest`. The searches depend on the limit, so the number that its error names is tried first. */
export function requireCheapest(candidates: Candidates, maxAncillas = NO_LIMIT): Candidate {
  const found = findCheapest(candidates, maxAncillas);
  if (typeof found !== 'number') return found;
  const works = (ancillas: number): boolean => typeof findCheapest(candidates, ancillas) !== 'number';
  let least = found;
  while (!works(least)) least++;
  while (least - 1 > maxAncillas && !candidates.source.stop.shouldStop() && works(least - 1)) least--;
  const cause = `no circuit was found with ${counted(maxAncillas, 'ancilla')}`;
  throw new CortadoError('limit', `${cause}; the least that works is ${least}`);
}
