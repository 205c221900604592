import { showPage } from '@popsmith/admin/showPage';
import { SignInPage } from '@popsmith/admin/SignInPage';

void showPage(new SignInPage());
