import { DeepGrid } from './grid/deep-grid';
import './list/define';

if (!customElements.get('deep-grid')) customElements.define('deep-grid', DeepGrid);
