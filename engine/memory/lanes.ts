/** The bits in which the 32 lanes' values differ from lane 0's. Addresses that lie close have few. */
export function spread(values: Int32Array): number {
  const first = values[0];
  let bits = 0;
  for (let lane = 0; lane < 32; lane += 4) {
    bits |=
      (values[lane] ^ first) |
      (values[lane + 1] ^ first) |
      (values[lane + 2] ^ first) |
      (values[lane + 3] ^ first);
  }
  return bits;
}
