import { SignInPage } from '@claspo/editor/admin/SignInPage';
import { showPage } from '@claspo/editor/admin/showPage';

void showPage(new SignInPage());
