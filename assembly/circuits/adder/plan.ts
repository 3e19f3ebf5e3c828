// A plan is a recipe for each group and a form for each sum bit. Every plan builds a correct adder.

import { spend } from '../../base/budget';
import { List, Span } from '../../base/list';
import { Random } from '../../base/random';
import { Circuit, Net } from './circuit';
import { Group, groupOf, highOf, Kind, kindOf, lowOf, NO_GROUP, slotCount, slotOf } from './groups';
import { Join, joinCount, lowerOf, Recipe, recipeOf, throughOf, upperOf } from './recipes';

/** The modes of an adder, which say what its top bits compute. */
// @bindings ADDER_MODES
export enum Mode {
  Full = 0,
  OrTop = 1,
  DoubledSign = 2,
  OppositeSigns = 3,
}

/** A sum bit, from the carry c into its column. */
export enum Sum {
  /** p ^ c */
  Xor = 0,
  /** (t | c) & ~carryOut | g & c, which needs no p. */
  FromCarryOut = 1,
  /** p ^ c with the AND inside taken from Ling's H, which comes sooner than c. */
  FromLing = 2,
  Count = 3,
}

const GATE_WORK: i64 = 16;
/** The unit in which recipes are priced: one join that the plan does not have yet. */
export const JOIN_PRICE: i32 = 16;
const RECIPE_WORK: i64 = 10;

@unmanaged
export class AdderPlan {
  circuit: Circuit;
  sums: Span<Sum>;
  /** The groups of two bits or more in the plan as it was last kept. */
  kept: List<Group> = new List<Group>();
  /** With this, a group that is not kept draws a new recipe when it is next needed. */
  random: Random | null = null;
  /** What a level costs when a recipe is drawn. */
  levelPrice: i32 = 0;
  private recipes: Span<Recipe>;
  /** The level of each kept group, or 0. */
  private keptLevels: Span<u16>;
  /** The net of each group that is built, or 0. */
  private nets: Span<Net>;
  private built: List<Group> = new List<Group>();

  constructor(
    public bits: i32,
    private mode: Mode,
  ) {
    // Room for twice the largest prefix adder.
    this.circuit = new Circuit(2 * bits, bits * (20 + 6 * (32 - clz(bits))));
    this.sums = Span.zeroed<Sum>(bits);
    this.recipes = Span.uninitialised<Recipe>(slotCount(bits));
    this.keptLevels = Span.zeroed<u16>(slotCount(bits));
    this.nets = Span.zeroed<Net>(slotCount(bits));
  }

  recipe(group: Group): Recipe {
    return this.recipes[slotOf(group)];
  }

  setRecipe(group: Group, recipe: Recipe): void {
    this.recipes[slotOf(group)] = recipe;
  }

  build(): Circuit {
    const circuit = this.circuit;
    circuit.clear();
    for (let i = 0; i < this.built.length; i++) this.nets[slotOf(this.built[i])] = 0;
    this.built.length = 0;
    for (let bit = 0; bit < this.bits; bit++) circuit.outputs.push(this.sum(bit));
    if (this.mode <= Mode.OrTop) circuit.outputs.push(this.carryInto(this.bits));
    spend(GATE_WORK * circuit.gates);
    return circuit;
  }

  /** Makes the groups of the last build the kept ones. */
  keep(): void {
    for (let i = 0; i < this.kept.length; i++) this.keptLevels[slotOf(this.kept[i])] = 0;
    this.kept.length = 0;
    for (let i = 0; i < this.built.length; i++) {
      const group = this.built[i];
      if (highOf(group) === lowOf(group)) continue;
      this.keptLevels[slotOf(group)] = u16(this.circuit.levels[this.nets[slotOf(group)]]);
      this.kept.push(group);
    }
  }

  /** The recipe that needs the fewest new joins, after adding up to `noise` joins at random to the price of each. */
  drawRecipe(group: Group, random: Random, noise: i32): Recipe {
    let best: Recipe = 0;
    let minPrice = i32.MAX_VALUE;
    for (let split = highOf(group); split > lowOf(group); split--) {
      for (let join = joinCount(group, split) - 1; join >= 0; join--) {
        const recipe = recipeOf(split, join);
        const upper = upperOf(group, recipe);
        const through = throughOf(group, recipe);
        const lower = lowerOf(group, recipe);
        const gates = i32(upper !== NO_GROUP) + i32(through !== NO_GROUP);
        const level = max(max(this.level(through), this.level(lower)) + gates, this.level(upper) + 1);
        const joins = this.missingJoins(upper) + this.missingJoins(through) + this.missingJoins(lower);
        const price = JOIN_PRICE * joins + this.levelPrice * level + random.below(JOIN_PRICE * noise);
        if (price >= minPrice) continue;
        minPrice = price;
        best = recipe;
      }
    }
    spend(RECIPE_WORK * 3 * (highOf(group) - lowOf(group)));
    return best;
  }

  /** A group's level, or a guess at it. */
  @inline
  private level(group: Group): i32 {
    if (group === NO_GROUP) return 0;
    if (this.keptLevels[slotOf(group)]) return this.keptLevels[slotOf(group)];
    if (kindOf(group) === Kind.Propagate) return 3;
    const halvings = 32 - clz(highOf(group) - lowOf(group));
    if (kindOf(group) === Kind.Transmit) return 1 + halvings;
    return 1 + 2 * halvings - i32(halvings > 0 && kindOf(group) === Kind.Ling);
  }

  /** Roughly the joins that a group would add. */
  @inline
  private missingJoins(group: Group): i32 {
    if (group === NO_GROUP || highOf(group) === lowOf(group) || this.keptLevels[slotOf(group)]) return 0;
    const isOneJoin = kindOf(group) === Kind.Passed || kindOf(group) === Kind.Ling;
    return isOneJoin ? min(highOf(group) - lowOf(group), 2) : 32 - clz(highOf(group) - lowOf(group));
  }

  private sum(bit: i32): Net {
    const circuit = this.circuit;
    if (this.mode === Mode.OrTop && bit === this.bits - 1) {
      return bit ? circuit.or(this.column(Kind.Transmit, bit), this.carryInto(bit)) : this.column(Kind.Transmit, bit);
    }
    if (this.mode === Mode.OppositeSigns && bit >= this.bits - 2) {
      return circuit.xor(this.column(Kind.Transmit, bit), this.carryInto(this.bits - 2));
    }
    if (bit === 0) return this.column(Kind.Propagate, bit);
    const carry = this.carryInto(bit);
    if (this.sums[bit] === Sum.FromCarryOut) {
      const some = circuit.or(this.column(Kind.Transmit, bit), carry);
      const one = circuit.and(some, circuit.not(this.carryInto(bit + 1)));
      return circuit.or(one, circuit.and(this.column(Kind.Generate, bit), carry));
    }
    const propagate = this.column(Kind.Propagate, bit);
    if (this.sums[bit] === Sum.Xor) return circuit.xor(propagate, carry);
    const passes = circuit.and(propagate, this.column(Kind.Transmit, bit - 1));
    const both = circuit.and(passes, this.signal(groupOf(Kind.Ling, bit - 1, 0)));
    return circuit.and(circuit.or(propagate, carry), circuit.not(both));
  }

  private carryInto(bit: i32): Net {
    return this.signal(groupOf(Kind.Generate, bit - 1, 0));
  }

  private column(kind: Kind, bit: i32): Net {
    if (kind === Kind.Propagate) return this.circuit.xor(bit, this.bits + bit);
    return kind === Kind.Transmit ? this.circuit.or(bit, this.bits + bit) : this.circuit.and(bit, this.bits + bit);
  }

  private signal(group: Group): Net {
    const slot = slotOf(group);
    if (this.nets[slot]) return this.nets[slot];
    const net = highOf(group) === lowOf(group) ? this.column(kindOf(group), lowOf(group)) : this.join(group, slot);
    this.nets[slot] = net;
    this.built.push(group);
    return net;
  }

  private join(group: Group, slot: i32): Net {
    const random = this.random;
    if (random && !this.keptLevels[slot]) this.recipes[slot] = this.drawRecipe(group, random, 1);
    const recipe = this.recipes[slot];
    const through = throughOf(group, recipe);
    const upper = upperOf(group, recipe);
    let net = this.signal(lowerOf(group, recipe));
    if (through !== NO_GROUP) net = this.circuit.and(this.signal(through), net);
    return upper === NO_GROUP ? net : this.circuit.or(this.signal(upper), net);
  }
}

/** The plan of a prefix network, whose cells are triples of a high bit, a split and a low bit. */
export function prefixPlan(bits: i32, mode: Mode, cells: Span<i32>, count: i32, ripples: bool): AdderPlan {
  const plan = new AdderPlan(bits, mode);
  for (let at = 0; at < 3 * count; at += 3) {
    const split = cells[at + 1];
    const join = ripples ? Join.ByPropagate : Join.Plain;
    plan.setRecipe(groupOf(Kind.Generate, cells[at], cells[at + 2]), recipeOf(split, join));
    plan.setRecipe(groupOf(Kind.Transmit, cells[at], cells[at + 2]), recipeOf(split, Join.Plain));
  }
  plan.build();
  plan.keep();
  return plan;
}

export function planCircuit(plan: AdderPlan): Circuit {
  return plan.circuit;
}
