import type { DenseMatrix } from "@coot/core";
import { toRows, zeros } from "@coot/core/internal/matrix";
import { readFiles } from "../fetch.ts";
import { denseVariable } from "./variables.ts";

/** The ratings, from 1 to 5, of 943 users (rows) for 1,682 films (columns). 0 stands for no rating. */
export async function loadMovieLens(): Promise<{ x: DenseMatrix; titles: string[] }> {
  const [ratingFile, filmFile] = await readFiles(["movielens"]);
  const films = Buffer.from(filmFile).toString("latin1").trimEnd().split("\n");
  const ratings = toRows(denseVariable(ratingFile));
  const users = ratings.reduce((most, [user]) => Math.max(most, user), 0);
  const x = zeros(users, films.length);
  for (const [user, film, rating] of ratings) x.data[(user - 1) * x.columns + film - 1] = rating;
  return { x, titles: films.map((line) => line.split("|")[1].trim()) };
}
