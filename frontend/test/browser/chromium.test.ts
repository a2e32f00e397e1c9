import { describe } from 'vitest';
import { runSuites } from './support/run-suites';

describe('Chromium', () => runSuites('Chromium'));
