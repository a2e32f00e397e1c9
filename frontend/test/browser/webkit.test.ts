import { describe } from 'vitest';
import { isInstalled } from './support/browsers';
import { runSuites } from './support/run-suites';

describe.runIf(isInstalled('WebKit'))('WebKit', () => runSuites('WebKit'));
