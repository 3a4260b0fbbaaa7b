// The paper's idea on two small tables, a sweep at a time.
import { h, type VNode } from "preact";
import { useMemo, useState } from "preact/hooks";
import { planPicture, tablePicture, valuePicture } from "./pictures.ts";
import { MOST_SWEEPS, sweepsFor } from "./sweeps.ts";
import { MEASURED, type SmallTable, TASTED } from "./tables.ts";

const EPSILON = { min: 0, max: 8, step: 0.5 } as const;
const FIRST_EPSILON = 2;

export function Demonstration(): VNode {
  const [epsilon, setEpsilon] = useState(FIRST_EPSILON);
  const [wanted, setWanted] = useState(0);
  const sweeps = useMemo(() => sweepsFor(epsilon), [epsilon]);
  const last = sweeps.length - 1;
  const at = Math.min(wanted, last);
  const { value, samples, features, places } = sweeps[at];
  // Someone who has reached the end stays there when epsilon changes the number of sweeps.
  const goTo = (sweep: number): void => setWanted(sweep >= last ? Infinity : Math.max(0, sweep));

  const figure = (name: string, title: string, note: string, picture: VNode): VNode =>
    h("figure", { class: name }, h("figcaption", {}, title, h("small", {}, note)), picture) as VNode;
  const plan = (side: "rows" | "columns"): VNode =>
    planPicture(side === "rows" ? samples : features, { rows: places[0][side], columns: places[1][side] }, [
      TASTED[side],
      MEASURED[side],
    ]);
  const onInput = ({ target }: Event): void => setEpsilon((target as HTMLInputElement).valueAsNumber);
  return h(
    "div",
    { class: "demonstration" },
    h(
      "div",
      { class: "pictures" },
      figure("first", TASTED.title, sizeOf(TASTED), tablePicture(TASTED, places[0])),
      figure("samples", "Sample plan", "rows with rows", plan("rows")),
      figure("features", "Feature plan", "columns with columns", plan("columns")),
      figure("second", MEASURED.title, sizeOf(MEASURED), tablePicture(MEASURED, places[1])),
    ),
    h(
      "div",
      { class: "console" },
      h(
        "div",
        { class: "buttons" },
        h(
          "button",
          { type: "button", class: "primary", onClick: () => goTo(at === last ? 0 : at + 1) },
          at === last ? "Start again" : "Next sweep",
        ),
        h(
          "button",
          { type: "button", "aria-disabled": at === 0 ? "true" : undefined, onClick: () => goTo(at - 1) },
          "Back",
        ),
      ),
      h(
        "div",
        { class: "value" },
        h(
          "p",
          { role: "status" },
          h("small", {}, at === 0 ? "Value at the start " : `Value after sweep ${at} `),
          h("output", { id: "value" }, value.toFixed(2)),
        ),
        valuePicture(
          sweeps.map((sweep) => sweep.value),
          at,
        ),
      ),
      h(
        "div",
        { class: "field" },
        h("label", { for: "epsilon" }, `Epsilon, which softens the plans: ${epsilon}`),
        h("input", { id: "epsilon", type: "range", ...EPSILON, value: epsilon, onInput }),
      ),
    ),
    h("p", { class: "story", "aria-live": "polite" }, storyOf(at, last, epsilon)),
    h(
      "p",
      { class: "aside" },
      "The tables are made up. The solver is the real one, and sees only the numbers.",
    ),
  ) as VNode;
}

function sizeOf({ rows, columns }: SmallTable): string {
  return `${rows.length} rows by ${columns.length} columns`;
}

function storyOf(at: number, last: number, epsilon: number): string {
  if (at === 0)
    return "At the start, both plans spread their mass evenly over all pairs. The value is the mean squared gap between the entries that they pair.";
  if (at < last)
    return "A sweep finds the best sample plan for the feature plan, and then the reverse. The first table is sorted so that like foods meet, and the second follows the plans.";
  if (at === MOST_SWEEPS)
    return "With so large an epsilon the plans stay blurred, and the value falls slowly. Try a smaller one.";
  if (epsilon === 0)
    return "With an epsilon of 0 the plans are sharp from the first sweep. The solver can then settle on a poor match, which is called a local optimum.";
  return "The value has stopped falling, and the tables now look alike. Read the names to see what was paired, and move epsilon to see the plans change.";
}
