import type { CSSResultGroup } from 'lit';
import type { GridFeatureClass } from '../../grid/grid';
import { Header, headerStyles } from './header';

export const features: GridFeatureClass[] = [Header];
export const styles: CSSResultGroup = [headerStyles];
