import { AccountPage } from '@popsmith/admin/AccountPage';
import { showPage } from '@popsmith/admin/showPage';

void showPage(new AccountPage());
