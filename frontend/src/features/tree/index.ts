import type { CSSResultGroup } from 'lit';
import type { GridFeatureClass } from '../../grid/grid';
import { GroupRows } from './group-rows';
import { Tree } from './tree';
import { treeStyles } from './tree-styles';

export const features: GridFeatureClass[] = [Tree, GroupRows];
export const styles: CSSResultGroup = treeStyles;
