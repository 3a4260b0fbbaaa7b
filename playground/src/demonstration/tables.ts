// Two made-up tables of foods, in no order. They share no row and no column, yet a reader can tell if the matches are right.

export interface SmallTable {
  readonly title: string;
  readonly columns: readonly string[];
  readonly rows: readonly string[];
  readonly values: readonly (readonly number[])[];
}

function tableOf(title: string, columns: string[], rows: Readonly<Record<string, number[]>>): SmallTable {
  return { title, columns, rows: Object.keys(rows), values: Object.values(rows) };
}

export const TASTED: SmallTable = tableOf("Foods rated by taste", ["salty", "sweet", "bitter", "sour"], {
  ham: [7, 1, 0, 0],
  lemon: [0, 1, 1, 9],
  honey: [0, 10, 0, 1],
  coffee: [0, 0, 6, 2],
  mango: [0, 8, 0, 3],
  olive: [6, 0, 3, 1],
  cacao: [0, 2, 5, 0],
  kiwi: [0, 4, 0, 7],
});

export const MEASURED: SmallTable = tableOf(
  "Other foods, measured in a lab",
  ["tannin", "glucose", "citrate", "sodium", "fructose", "alkaloids", "chloride", "malate"],
  {
    lime: [1, 1, 10, 0, 0, 1, 0, 8],
    feta: [0, 1, 1, 7, 0, 0, 7, 0],
    date: [1, 10, 0, 0, 10, 0, 0, 1],
    tea: [6, 0, 1, 0, 0, 6, 0, 1],
    apricot: [0, 4, 6, 0, 5, 0, 0, 7],
    miso: [1, 2, 0, 7, 1, 1, 6, 0],
    grape: [1, 8, 2, 0, 8, 0, 0, 4],
    chicory: [4, 1, 0, 1, 2, 6, 0, 0],
    fig: [0, 9, 1, 0, 9, 0, 0, 1],
    caper: [3, 0, 2, 6, 0, 2, 6, 1],
    rhubarb: [2, 1, 7, 0, 2, 0, 0, 9],
    walnut: [6, 1, 0, 0, 1, 3, 0, 0],
  },
);
