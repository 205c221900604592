import { WidgetPage } from '@claspo/editor/admin/WidgetPage';
import { showPage } from '@claspo/editor/admin/showPage';

void showPage(new WidgetPage());
