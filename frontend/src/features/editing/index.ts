import { loadedModules } from '../../grid/module-registry';
import { CellEditor } from './cell-editor';
import { EditableCells } from './editable-cells';
import { editorStyles } from './editor-box';
import { RowEditor, rowEditorStyles } from './row-editor';

loadedModules().set('editing', {
  features: [CellEditor, EditableCells, RowEditor],
  styles: [editorStyles, rowEditorStyles],
});
