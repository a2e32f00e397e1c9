import { loadedModules } from '../../grid/module-registry';
import { CellEditor } from './cell-editor';
import { EditableCells } from './editable-cells';
import { editorStyles } from './editor-box';

loadedModules().set('editing', { features: [CellEditor, EditableCells], styles: [editorStyles] });
