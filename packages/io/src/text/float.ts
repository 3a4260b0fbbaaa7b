// Decimal digits to the nearest double, without making a string of them.

/** Powers of ten up to 10²² are exact as doubles. */
export const POWERS: Float64Array = Float64Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));
/** Within this range of exponents, no step below overflows or loses bits to underflow. */
const RANGE = 250;
/** Each power of ten as the sum of two doubles, which is good to 106 bits. Filled as they are needed. */
const LEADS = new Float64Array(2 * RANGE + 1);
const TAILS = new Float64Array(2 * RANGE + 1);
/** Far more than the relative error of the arithmetic in pairs of doubles. */
const SLACK = 2 ** -95;

/**
 * Writes the double nearest to (high · 10^lowDigits + low) · 10^exponent to `values[index]`. `high` has up to 9 digits,
 * and `low` up to 15. Returns false in the rare case that this arithmetic cannot tell which double is nearest.
 */
export function storeDecimal(
  values: Float64Array,
  index: number,
  high: number,
  low: number,
  lowDigits: number,
  exponent: number,
): boolean {
  if (lowDigits <= 6 && exponent <= 0 && exponent >= -22) {
    // Both operands are exact, so the division rounds rightly (Clinger's fast path).
    values[index] = (high * POWERS[lowDigits] + low) / POWERS[-exponent];
    return true;
  }
  if (exponent < -RANGE || exponent > RANGE) return false;
  if (LEADS[exponent + RANGE] === 0) fillPower(exponent);
  const lead = LEADS[exponent + RANGE];

  const shifted = high * POWERS[lowDigits];
  const digits = shifted + low;
  const digitsTail = productError(high, POWERS[lowDigits], shifted) + (low - (digits - shifted));
  const product = digits * lead;
  const tail = productError(digits, lead, product) + (digits * TAILS[exponent + RANGE] + digitsTail * lead);
  values[index] = product + (tail + SLACK * product);
  return values[index] === product + (tail - SLACK * product);
}

/** a · b − product, exactly, by splitting each factor into halves of 26 bits (Dekker). */
function productError(a: number, b: number, product: number): number {
  const scaledA = 134_217_729 * a;
  const scaledB = 134_217_729 * b;
  const highA = scaledA - (scaledA - a);
  const highB = scaledB - (scaledB - b);
  return highA * highB - product + highA * (b - highB) + (a - highA) * highB + (a - highA) * (b - highB);
}

function fillPower(exponent: number): void {
  const lead = Number(`1e${exponent}`);
  // Scaled by 2^shift, the power is a whole number of about 200 bits, and the lead is whole too.
  const shift = Math.max(0, 200 - Math.floor(Math.log2(lead)));
  const power = 10n ** BigInt(Math.abs(exponent));
  const scaled = exponent < 0 ? (1n << BigInt(shift)) / power : power << BigInt(shift);
  const half = 2 ** (shift >> 1);
  const rest = 2 ** (shift - (shift >> 1));
  LEADS[exponent + RANGE] = lead;
  TAILS[exponent + RANGE] = Number(scaled - BigInt(lead * half * rest)) / half / rest;
}
