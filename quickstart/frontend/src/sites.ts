import { SitesPage } from '@popsmith/admin/SitesPage';
import { showPage } from '@popsmith/admin/showPage';

void showPage(new SitesPage());
