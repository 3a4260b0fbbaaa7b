/** KL(p | q) = Σ p log(p/q) − p + q, with 0 log 0 = 0. Term by term, so that it stays accurate when p is near q. */
export function divergence(p: Float64Array, q: Float64Array): number {
  let total = 0;
  for (let i = 0; i < p.length; i++) total += divergenceTerm(p[i], q[i]);
  return total;
}

function divergenceTerm(p: number, q: number): number {
  if (p === 0) return q;
  const excess = p - q;
  return p * (Math.abs(excess) < q / 2 ? Math.log1p(excess / q) : logRatio(p, q)) - excess;
}

/** log(p/q), even where the ratio underflows or overflows. */
export function logRatio(p: number, q: number): number {
  const ratio = p / q;
  return ratio > 0 && ratio < Infinity ? Math.log(ratio) : Math.log(p) - Math.log(q);
}
