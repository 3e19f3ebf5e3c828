// Random conditions of JavaScript, and what they do when they run. Nothing here uses the product.

const ATOMS = [
  'a',
  'b',
  'u',
  'u.ok',
  'u.role === "admin"',
  "u.role !== 'admin'",
  'u.role === "guest"',
  'n > 3',
  'n <= 3',
  'n === 1',
  '1 !== n',
  'n === 2',
  'n === n',
  'list.length > 0',
  'list[0].on',
];

const USERS = [
  null,
  { ok: true, role: 'admin' },
  { ok: false, role: 'admin' },
  { ok: true, role: 'guest' },
  { role: 'other' },
];
const LISTS = [[], [{ on: true }], [{ on: false }]];
const VALUES = { a: [false, true], b: [0, 'yes'], u: USERS, n: [1, 2, 3, 4, Number.NaN], list: LISTS };

/** Every way to give values to the variables that the text names. The others keep their first. */
function worldsOf(text) {
  const named = new Set(text.match(/\w+/g));
  return Object.entries(VALUES).reduce(
    (worlds, [name, values]) =>
      worlds.flatMap((world) => (named.has(name) ? values : values.slice(0, 1)).map((value) => [...world, value])),
    [[]],
  );
}

/** Few atoms recur in each, so that most can be shortened, and a member mostly has its guard. */
function randomCondition(random) {
  const pick = (list) => list[Math.floor(random() * list.length)];
  const atoms = Array.from({ length: 2 + Math.floor(random() * 4) }, () => pick(ATOMS));
  const guarded = (atom) => {
    const guard = atom.startsWith('u.') ? 'u' : atom.startsWith('list[') ? 'list.length > 0' : undefined;
    return guard && random() < 0.7 ? pick([`${guard} && ${atom}`, `!(${guard}) || ${atom}`]) : atom;
  };
  const grow = (depth) => {
    const roll = random();
    if (depth === 0 || roll < 0.15) return guarded(pick(atoms));
    if (roll < 0.3) return `!(${grow(depth - 1)})`;
    if (roll < 0.36) return `(${grow(depth - 1)}) ? (${grow(depth - 1)}) : (${grow(depth - 1)})`;
    return [grow(depth - 1), grow(depth - 1)]
      .map((part) => (/[?|]/.test(part) ? `(${part})` : part))
      .join(pick([' && ', ' || ']));
  };
  return grow(2 + Math.floor(random() * 2));
}

/** `true`, `false` or `throws` in each world. */
function outcomesOf(condition, worlds) {
  const run = new Function(...Object.keys(VALUES), `return ${condition};`);
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 0;
  const outcomes = worlds.map((world) => {
    try {
      return Boolean(run(...world));
    } catch {
      return 'throws';
    }
  });
  Error.stackTraceLimit = stackTraceLimit;
  return outcomes;
}

/** Simplifies seeded conditions, and returns those that went wrong and the share of their length that is left. */
export function trySimplifying(simplify, random, count) {
  const wrong = [];
  let [before, after] = [0, 0];
  for (let i = 0; i < count; i++) {
    const source = randomCondition(random);
    const result = simplify(source);
    const worlds = worldsOf(`${source} ${result}`);
    const [wanted, given] = [outcomesOf(source, worlds), outcomesOf(result, worlds)];
    const agrees = wanted.every((outcome, world) => outcome === 'throws' || outcome === given[world]);
    if (!agrees || result.length > source.length) wrong.push({ source, result });
    [before, after] = [before + source.length, after + result.length];
  }
  return { wrong, share: after / before };
}
