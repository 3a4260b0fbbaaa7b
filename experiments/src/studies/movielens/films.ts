import type { CoclusterResult } from "@coot/coclustering";
import type { DenseMatrix } from "@coot/core";
import { rowOf, sum, transpose } from "@coot/core/internal/matrix";
import { mean } from "simple-statistics";
import { range, rounded } from "../../runner/job.ts";
import type { Row } from "../../runner/types.ts";

/** The numbers of user clusters and of film clusters. */
export const CLUSTERS = { rows: 10, columns: 20 } as const;

/** Joins the titles in one field of `runs.csv`. MovieLens uses it between fields, so no title has one. */
export const TITLE_SEPARATOR = "|";

const LISTED = 5;

interface Film {
  readonly title: string;
  /** The mean over the users who rated it. */
  readonly rating: number;
  readonly votes: number;
}

/**
 * Orders the clusters by the summary's sums, largest first, and describes the first and last clusters of films. The
 * rating of a group of films is the mean of their own. Among films rated alike, the one with more votes is listed first.
 */
export function describeClusters(
  x: DenseMatrix,
  titles: readonly string[],
  { summary, columnLabels }: Pick<CoclusterResult, "summary" | "columnLabels">,
): { ratings: Row; summary: number[] } {
  const [userOrder, filmOrder] = [summary, transpose(summary)].map(byDescendingSum);
  const films = filmsOf(x, titles);
  const [first, last] = [filmOrder[0], filmOrder.at(-1)].map((cluster) =>
    films.filter((_, film) => columnLabels[film] === cluster),
  );
  const best = first.toSorted((a, b) => b.rating - a.rating || b.votes - a.votes).slice(0, LISTED);
  const worst = last.toSorted((a, b) => a.rating - b.rating || b.votes - a.votes).slice(0, LISTED);
  const rating = (group: Film[]): number => rounded(mean(group.map((film) => film.rating)));
  const names = (group: Film[]): string => group.map(({ title }) => title).join(TITLE_SEPARATOR);
  return {
    ratings: {
      firstCluster: rating(first),
      lastCluster: rating(last),
      bestFive: rating(best),
      worstFive: rating(worst),
      bestFilms: names(best),
      worstFilms: names(worst),
    },
    summary: userOrder.flatMap((user) => filmOrder.map((film) => rounded(rowOf(summary, user)[film]))),
  };
}

function byDescendingSum(matrix: DenseMatrix): number[] {
  return range(matrix.rows).sort((a, b) => sum(rowOf(matrix, b)) - sum(rowOf(matrix, a)));
}

function filmsOf(x: DenseMatrix, titles: readonly string[]): Film[] {
  const byFilm = transpose(x);
  return titles.map((title, film) => {
    const given = rowOf(byFilm, film).filter((rating) => rating > 0);
    return { title, rating: sum(given) / given.length, votes: given.length };
  });
}
