import { loadedModules } from '../../grid/module-registry';
import { GroupingBar } from './grouping-bar';
import { headerDragStyles } from './grouping-styles';
import { HeaderDrag } from './header-drag';

loadedModules().set('grouping', { features: [HeaderDrag], styles: [headerDragStyles] });
if (!customElements.get('deep-grouping-bar')) {
  customElements.define('deep-grouping-bar', GroupingBar);
}
