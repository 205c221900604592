import { HomePage } from '@claspo/editor/admin/HomePage';
import { showPage } from '@claspo/editor/admin/showPage';

void showPage(new HomePage());
