const QUANTITY = /^([-+]?(?:\d+\.?\d*|\.\d+))(?:([KMGTPE])i|([numkMGTPE])|[eE]([-+]?\d+))?$/;
const DECIMAL_EXPONENTS = { n: -9, u: -6, m: -3, k: 3, M: 6, G: 9, T: 12, P: 15, E: 18 } as Record<string, number>;

/** Converts a Kubernetes quantity such as `500m` or `1Gi` to a number. */
export function parseQuantity(text: string): number | undefined {
  const [, amount, binary, decimal, exponent = 0] = QUANTITY.exec(text) ?? [];
  if (amount === undefined) return undefined;
  if (binary) return Number(amount) * 1024 ** ('KMGTPE'.indexOf(binary) + 1);
  // Parsing a string avoids the rounding error of a multiplication, so `100m` is exactly `0.1`.
  return Number(`${amount}e${decimal ? DECIMAL_EXPONENTS[decimal] : exponent}`);
}
