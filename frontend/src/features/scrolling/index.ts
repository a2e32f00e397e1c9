import type { CSSResultGroup } from 'lit';
import type { GridFeatureClass } from '../../grid/grid';

export const features: GridFeatureClass[] = [];
export const styles: CSSResultGroup = [];
