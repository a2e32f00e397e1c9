import { DeepList } from './deep-list';

if (!customElements.get('deep-list')) customElements.define('deep-list', DeepList);
