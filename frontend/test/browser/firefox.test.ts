import { describe, expect } from 'vitest';
import { isInstalled } from './support/browsers';
import { runSuites } from './support/run-suites';

// Firefox passes lengths as 32-bit floats, which are half a pixel apart far down a long track.
expect.addEqualityTesters([
  (a, b) => (typeof a === 'number' && typeof b === 'number' ? Math.abs(a - b) < 0.75 : undefined),
]);

describe.runIf(isInstalled('Firefox'))('Firefox', () => runSuites('Firefox'));
