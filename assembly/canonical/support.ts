import { spend } from '../base/budget';
import { List } from '../base/list';
import { Cover, shareProducts } from '../cube/cover';
import { addOutput, inputsIntersect, literalOf, nextOutput, setLiteral } from '../cube/cube';
import { LogicFunction } from '../cube/function';
import { Cube, Layout, Literal } from '../cube/layout';

function restricts(cover: Cover, input: i32): bool {
  for (let i = 0; i < cover.count; i++) if (literalOf(cover.at(i), input) !== Literal.Absent) return true;
  spend(cover.count);
  return false;
}

function copyOutputs(to: Layout, target: Cube, from: Layout, source: Cube): void {
  for (let output = nextOutput(from, source, 0); output >= 0; output = nextOutput(from, source, output + 1)) {
    addOutput(to, target, output);
  }
}

/** A function without the inputs that no cube names, if all are binary. Exact searches reach further on it. */
@unmanaged
export class Support {
  narrowed: LogicFunction;
  /** The original number of each input that is left. */
  inputs: List<i32>;

  constructor(
    private f: LogicFunction,
    keepAll: bool,
  ) {
    const inputs = new List<i32>();
    for (let input = 0; input < f.layout.inputs; input++) {
      if (
        keepAll ||
        !f.layout.isBinary ||
        restricts(f.on, input) ||
        restricts(f.off, input) ||
        restricts(f.dontCare, input)
      )
        inputs.push(input);
    }
    this.inputs = inputs;
    this.narrowed = f;
    if (inputs.length < f.layout.inputs) this.narrow(new Layout(inputs.length, f.layout.outputs));
  }

  /** A cover of the narrowed function as one of the original. */
  widen(cover: Cover): Cover {
    const layout = this.f.layout;
    if (this.narrowed === this.f) return cover;
    const wide = new Cover(layout, cover.count);
    for (let i = 0; i < cover.count; i++) {
      const cube = wide.push(layout.inputMask);
      for (let input = 0; input < this.inputs.length; input++) {
        setLiteral(cube, this.inputs[input], literalOf(cover.at(i), input));
      }
      copyOutputs(layout, cube, cover.layout, cover.at(i));
    }
    return wide;
  }

  /** An XOR sum of the original as one of the narrowed function: its cofactor where the other inputs are 0. */
  narrowSum(sum: Cover): Cover {
    if (this.narrowed === this.f) return sum;
    const lowest = sum.layout.newCube();
    for (let input = 0; input < sum.layout.inputs; input++) setLiteral(lowest, input, Literal.Zero);
    for (let i = 0; i < this.inputs.length; i++) setLiteral(lowest, this.inputs[i], Literal.Absent);
    const kept = new Cover(sum.layout);
    for (let i = 0; i < sum.count; i++) if (inputsIntersect(sum.layout, sum.at(i), lowest)) kept.push(sum.at(i));
    const narrow = this.narrowCover(kept, this.narrowed.layout);
    shareProducts(narrow, true);
    return narrow;
  }

  private narrow(layout: Layout): void {
    const f = this.f;
    const narrowed = new LogicFunction(this.narrowCover(f.on, layout));
    narrowed.off = this.narrowCover(f.off, layout);
    narrowed.dontCare = this.narrowCover(f.dontCare, layout);
    narrowed.unlisted = f.unlisted;
    narrowed.exclusive = f.exclusive;
    copyOutputs(layout, narrowed.complemented, f.layout, f.complemented);
    this.narrowed = narrowed;
  }

  private narrowCover(cover: Cover, layout: Layout): Cover {
    const narrow = new Cover(layout, cover.count);
    for (let i = 0; i < cover.count; i++) {
      const cube = narrow.push(layout.inputMask);
      for (let input = 0; input < layout.inputs; input++) {
        setLiteral(cube, input, literalOf(cover.at(i), this.inputs[input]));
      }
      copyOutputs(layout, cube, cover.layout, cover.at(i));
    }
    return narrow;
  }
}
