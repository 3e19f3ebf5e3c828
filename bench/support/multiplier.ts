import { type Net, type Network, NetworkBuilder } from '../../bindings/model/network.js';
import { binaryPorts } from '../../bindings/model/ports.js';

/** An array multiplier of half and full adders, each of NAND gates. Its diagrams are large in every order. */
export function multiplier(bits: number): Network {
  const builder = new NetworkBuilder(binaryPorts(2 * bits, 2 * bits));
  const nand = (...fanins: Net[]): Net => builder.add({ type: 'nand', fanins });
  const halfAdd = (a: Net, b: Net): [sum: Net, noCarry: Net] => {
    const noCarry = nand(a, b);
    return [nand(nand(a, noCarry), nand(b, noCarry)), noCarry];
  };
  const columns = Array.from({ length: 2 * bits }, (): Net[] => []);
  for (let i = 0; i < bits; i++) {
    for (let j = 0; j < bits; j++) columns[i + j]?.push(builder.add({ type: 'and', fanins: [i, bits + j] }));
  }
  const drivers = columns.map((column, place) => {
    while (column.length > 1) {
      const [a, b, c] = column.splice(0, 3) as [Net, Net, Net?];
      const [half, first] = halfAdd(a, b);
      const [sum, second] = c === undefined ? [half] : halfAdd(half, c);
      column.push(sum);
      columns[place + 1]?.push(second === undefined ? nand(first) : nand(first, second));
    }
    return column[0] as Net;
  });
  return builder.finish(drivers);
}
