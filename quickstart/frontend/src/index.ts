import { HomePage } from '@popsmith/admin/HomePage';
import { showPage } from '@popsmith/admin/showPage';

void showPage(new HomePage());
