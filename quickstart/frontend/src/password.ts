import { PasswordPage } from '@popsmith/admin/PasswordPage';
import { showPage } from '@popsmith/admin/showPage';

void showPage(new PasswordPage());
