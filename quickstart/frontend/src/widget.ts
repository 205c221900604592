import { showPage } from '@popsmith/admin/showPage';
import { WidgetPage } from '@popsmith/admin/WidgetPage';

void showPage(new WidgetPage());
