import { emd } from "@coot/core";
import { createRandom } from "@coot/core/internal/random";
import { expect, it } from "vitest";
import { permutations, range, total } from "../../../test/support.ts";
import { electionDistance } from "../src/index.ts";

const parse = (...votes) => ({ orders: votes.map((vote) => [...vote].map((digit) => digit - 1)) });
const draw = (random, voters, candidates) => ({
  orders: range(voters).map(() => random.permutation(candidates)),
});

/** The least displacement for one matching of the candidates, with no votes merged. */
function displacement(a, b, matches) {
  const cost = a.orders.map((u) =>
    b.orders.map((v) => total(u.map((k, rank) => Math.abs(rank - v.indexOf(matches[k]))))),
  );
  return Math.round(a.orders.length * emd(cost).value);
}

function disguise({ orders }, random) {
  const names = random.permutation(orders[0].length);
  return { orders: random.permutation(orders.length).map((i) => orders[i].map((k) => names[k])) };
}

it("gives the distances of two small examples", () => {
  expect(electionDistance(parse("1234", "1234", "2143"), parse("4321", "1234", "3142"))).toMatchObject({
    distance: 8,
    exact: true,
  });
  expect(electionDistance({ orders: [[0, 1, 2]], counts: [6] }, { orders: permutations(3) }).distance).toBe(
    16,
  );
});

it.each([
  [1, 1],
  [3, 2],
  [20, 3],
  [13, 4],
  [2, 5],
  [6, 5],
  [9, 5],
  [16, 5],
  [7, 6],
  [11, 6],
])("prunes nothing that counts, for %i voters and %i candidates", (voters, candidates) => {
  const random = createRandom(voters);
  for (let repeat = 0; repeat < 3; repeat++) {
    const [a, b] = [draw(random, voters, candidates), draw(random, voters, candidates)];
    const { distance, candidateMatches } = electionDistance(a, b);
    expect(distance).toBe(
      Math.min(...permutations(candidates).map((matches) => displacement(a, b, matches))),
    );
    expect(displacement(a, b, candidateMatches)).toBe(distance);
  }
});

it("is exact at 8 candidates, and an attained upper bound at 9", () => {
  const random = createRandom(1);
  expect(electionDistance(draw(random, 12, 8), draw(random, 12, 8)).exact).toBe(true);
  const [a, b] = [draw(random, 12, 9), draw(random, 12, 9)];
  const bound = electionDistance(a, b);
  const exact = electionDistance(a, b, { exactUpTo: 9 });
  expect([bound.exact, exact.exact]).toEqual([false, true]);
  expect(displacement(a, b, bound.candidateMatches)).toBe(bound.distance);
  expect(bound.distance).toBeGreaterThanOrEqual(exact.distance);
  expect(bound.distance).toBeLessThan(electionDistance(a, b, { restarts: 0 }).distance);
  const found = range(4).map((seed) => electionDistance(a, b, { restarts: 5, seed }).distance);
  expect(new Set(found).size).toBeGreaterThan(1);
});

it.each([8, 15])("finds that a disguised copy with %i candidates is at distance 0", (candidates) => {
  const random = createRandom(candidates);
  const election = draw(random, 40, candidates);
  expect(electionDistance(election, disguise(election, random)).distance).toBe(0);
});

it.each([6, 9])(
  "with %i candidates, progress only improves, and stopping gives an attained bound",
  (candidates) => {
    const random = createRandom(3);
    const [a, b] = [draw(random, 15, candidates), draw(random, 15, candidates)];
    const heard = [];
    const whole = electionDistance(a, b, { restarts: 10, onProgress: (progress) => heard.push(progress) });
    expect(whole).toEqual(electionDistance(a, b, { restarts: 10 }));
    const [distances, shares] = ["distance", "done"].map((key) => heard.map((progress) => progress[key]));
    expect(distances).toEqual(distances.toSorted((x, y) => y - x));
    expect(distances.at(-1)).toBe(whole.distance);
    expect(shares).toEqual(shares.toSorted((x, y) => x - y));
    expect(shares.at(-1)).toBeCloseTo(0.95, 1);

    for (const steps of [1, 20]) {
      let calls = 0;
      const early = electionDistance(a, b, { restarts: 10, onProgress: () => ++calls < steps });
      expect([calls, early.exact]).toEqual([steps, false]);
      expect(early.distance).toBeLessThanOrEqual(distances[steps - 1]);
      expect(displacement(a, b, early.candidateMatches)).toBe(early.distance);
    }
  },
);

it("treats counts as repeated votes, however large", () => {
  const random = createRandom(2);
  const [a, b] = [
    { ...draw(random, 4, 5), counts: [3, 0, 1, 2] },
    { ...draw(random, 3, 5), counts: [1, 4, 1] },
  ];
  const expand = ({ orders, counts }) => ({
    orders: orders.flatMap((order, i) => range(counts[i]).map(() => order)),
  });
  const scale = ({ orders, counts }) => ({ orders, counts: counts.map((count) => count * 1_000_003) });
  const least = Math.min(...permutations(5).map((matches) => displacement(expand(a), expand(b), matches)));
  expect(electionDistance(a, b).distance).toBe(least);
  expect(electionDistance(scale(a), scale(b)).distance).toBe(least * 1_000_003);
});

it.each([
  [parse("123", "12"), "second.orders[1] must list all 3 candidates; got 2"],
  [parse("123", "121"), "second.orders[1] lists candidate 0 twice"],
  [parse("123", "124"), "second.orders[1] has 3; candidates are numbered from 0 to 2"],
  [parse("12", "21"), "same number of candidates; got 3 and 2"],
  [parse("123"), "same number of voters; got 2 and 1"],
  [{ ...parse("123"), counts: [1.5] }, "second.counts[0] must be a whole number"],
  [{ ...parse("123"), counts: [1, 1] }, "second.counts must hold 1 numbers"],
  [{ ...parse("123"), counts: [0] }, "second has no voters"],
  [{ orders: [] }, "second.orders must be an array of one or more orders"],
  [[[0, 1, 2]], "second must be an object with the keys orders, counts"],
])("refuses %j", (election, message) => {
  expect(() => electionDistance(parse("123", "321"), election)).toThrow(message);
});
