import { createRandom } from "@coot/core/internal/random";
import { readSoc } from "@coot/jobs/internal/input/preflib";
import { expect, test } from "vitest";
import { coot, exampleFolder, json, refusal, save } from "../harness.ts";

exampleFolder();
const HEADER = ["# DATA TYPE: soc", "# TITLE:", "# NUMBER ALTERNATIVES: 3", "# NUMBER VOTERS: 5"];

test("the distance found by enumeration", async () => {
  save({ "a.soc": ["2: 1,2,3,4", "1: 2,1,4,3"], "b.soc": ["1: 4,3,2,1", "1: 1, 2, 3, 4", "1: 3,1,4,2"] });
  expect(await json("election a.soc b.soc")).toMatchObject({ distance: 8, exact: true });
});

test("beyond 8 candidates, a distance is flagged as a bound", async () => {
  save({
    "same.soc": ["2: 1,2,3,4,5,6,7,8,9"],
    "split.soc": ["1: 1,2,3,4,5,6,7,8,9", "1: 9,8,7,6,5,4,3,2,1"],
  });
  expect(await json("election same.soc split.soc")).toMatchObject({ distance: 40, exact: false });
});

test("at the time limit, the best distance found is flagged as a bound", async () => {
  save({ "a.soc": ["2: 1,2,3"], "b.soc": ["1: 1,2,3", "1: 3,2,1"] });
  const { status, stdout, stderr } = await coot("election a.soc b.soc --json --time-limit 1e-9");
  expect([status, JSON.parse(stdout)]).toMatchObject([0, { distance: 4, exact: false, timedOut: true }]);
  expect(stderr).toMatch(/warning: stopped at the limit .* upper bound/);
  expect(await json("election a.soc b.soc --time-limit 0")).toMatchObject({ exact: true, timedOut: false });
});

test("elections of different sizes are refused", async () => {
  save({ "three.soc": ["3: 1,2"], "four.soc": ["4: 1,2"] });
  expect(await refusal("election three.soc four.soc")).toMatch(
    /three.soc has 3 voters.*four.soc has 4 voters/,
  );
});

test("the layouts before and since 2022 read alike", () => {
  const names = [
    "# ALTERNATIVE NAME 1: Oak: old",
    "# ALTERNATIVE NAME 2: Elm, wych",
    "# ALTERNATIVE NAME 3:",
  ];
  const expected = {
    orders: [
      [1, 2, 0],
      [0, 1, 2],
    ],
    counts: [3, 2],
    voters: 5,
    candidates: ["Oak: old", "Elm, wych", "3"],
  };
  expect(readSoc([...HEADER, ...names, "3: 2,3,1", "", "2: 1, 2, 3"].join("\r\n"), "f")).toEqual(expected);
  expect(readSoc("3\n1,Oak: old \n2,Elm, wych\n3,\n5,5,2\n3,2,3,1\n2,1,2,3\n", "f")).toEqual(expected);
});

test.each([
  ["2: 1,{2,3}", "line 6: braces mark a tie"],
  ["2: 1,2", "line 6: only 2 of the 3 candidates"],
  ["2: 1,2,2", "line 6: candidate 2 is ranked twice"],
  ["2: 0,1,2", "line 6: there is no candidate 0"],
  ["2: 1,2,x", 'line 6: expected a whole number; got "x"'],
  ["1,2,3", "line 6: expected a count and an order"],
  ["1: 1,2,3", "line 4: NUMBER VOTERS is 5, but the votes give 4"],
])("the vote %s is refused by line", async (vote, message) => {
  save({ "bad.soc": [...HEADER, "3: 2,3,1", vote] });
  expect(await refusal("election bad.soc bad.soc")).toContain(`bad.soc, ${message}`);
});

test("a mutated file gives whole orders or a clean error", () => {
  const random = createRandom(1);
  const originals = [[...HEADER, "3: 2,3,1", "2: 1,2,3"].join("\n"), "2\n1,a\n2,b\n3,3,2\n2,1,2\n1,2,1"];
  const pieces = ["", "0", "7", "999999999999", ",", ":", "#", "\n", "-", "{", " "];
  const endings = new Set();
  for (let trial = 0; trial < 2000; trial++) {
    const text = [...originals[trial % 2]];
    for (let edits = 1 + random.integer(3); edits > 0; edits--)
      text[random.integer(text.length)] = pieces[random.integer(pieces.length)];
    try {
      const { orders, candidates } = readSoc(text.join(""), "f");
      for (const order of orders) expect(order.toSorted()).toEqual([...candidates.keys()]);
      endings.add("read");
    } catch (error) {
      endings.add(error.name);
    }
  }
  expect(endings).toEqual(new Set(["read", "InputError"]));
});
