import fc from 'fast-check';

/** Checks a property with a fixed seed, so that every run tries the same cases. */
export function holds<Values>(
  values: { [Name in keyof Values]: fc.Arbitrary<Values[Name]> },
  check: (values: Values) => void,
): void {
  const cases = fc.record(values) as fc.Arbitrary<Values>;
  fc.assert(fc.property(cases, check), { seed: 20_260_101, numRuns: 300 });
}

export function between(min: number, max: number): fc.Arbitrary<number> {
  return fc.integer({ min, max });
}

export function range(from: number, to: number): number[] {
  return Array.from({ length: Math.max(0, to - from) }, (_, at) => from + at);
}

export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}
