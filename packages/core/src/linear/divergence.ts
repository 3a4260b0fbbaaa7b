/** Σ p log(p/q), with 0 log 0 = 0. Adding Σq − Σp gives KL(p | q). */
export function information(p: Float64Array, q: Float64Array): number {
  let total = 0;
  for (let i = 0; i < p.length; i++) if (p[i] > 0) total += p[i] * Math.log(p[i] / q[i]);
  return total;
}
