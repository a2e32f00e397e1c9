import { describe, expect } from 'vitest';
import { findBrowser, notFound } from './support/browsers';
import { runSuites } from './support/run-suites';

// Firefox passes lengths as 32-bit floats, which are half a pixel apart far down a long track.
expect.addEqualityTesters([
  (a, b) => (typeof a === 'number' && typeof b === 'number' ? Math.abs(a - b) < 0.75 : undefined),
]);

const found = !!findBrowser('Firefox');
if (!found) console.warn(`${notFound('Firefox')} Its tests are skipped.`);

describe.runIf(found)('Firefox', () => runSuites('Firefox'));
