import { MailPage } from '@popsmith/admin/MailPage';
import { showPage } from '@popsmith/admin/showPage';

void showPage(new MailPage());
