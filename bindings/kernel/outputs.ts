import { type LogicFunction, makeFunction } from '../model/function.js';
import { type Cubes, layoutOf, makeLayout } from '../model/layout.js';
import { withKernel } from './instance.js';
import { Space } from './transfer.js';

/** Each output as a function of its own. */
export function splitOutputs(f: LogicFunction): LogicFunction[] {
  const layout = layoutOf(f);
  const complemented = new Set(f.complemented);
  return withKernel((kernel) => {
    const whole = new Space(kernel, layout);
    const single = new Space(kernel, makeLayout(layout.binaryInputs, 1, layout.wideSizes));
    const covers = [f.on, f.off, f.dontCare].map((cubes) => whole.writeCover(cubes));
    const scratch = kernel.newCover(single.address, 0);
    return f.outputs.map((name, output) => {
      const [on, off, dontCare] = covers.map((cover) => {
        kernel.extractOutput(cover, output, scratch);
        return single.readCover(scratch);
      }) as [Cubes, Cubes, Cubes];
      const { unlisted, exclusive } = f;
      const content = { on, off, dontCare, unlisted, exclusive, complemented: complemented.has(output) ? [0] : [] };
      return makeFunction({ ...f, outputs: [name] }, content);
    });
  });
}
