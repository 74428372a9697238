/**
 * V8 may hold a whole number as a float, if it came from a quotient or from a field that has held
 * a fraction. Storing one makes that field a float in every object of the class, and the integers
 * computed from it too, which slows all later runs of the process. So whole numbers from policies,
 * machines and workloads pass through this on their way into the core. No value changes.
 */
export function asInteger(value: number): number {
  const integer = value | 0;
  return integer === value ? integer : value;
}
