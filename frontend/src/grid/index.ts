import { DeepGrid } from './deep-grid';

if (!customElements.get('deep-grid')) customElements.define('deep-grid', DeepGrid);
