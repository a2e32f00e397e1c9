import type { CSSResultGroup } from 'lit';
import type { GridFeatureClass } from '../../grid/grid';
import { CellEditor } from './cell-editor';
import { EditableCells } from './editable-cells';
import { editorStyles } from './editor-box';

export const features: GridFeatureClass[] = [CellEditor, EditableCells];
export const styles: CSSResultGroup = editorStyles;
