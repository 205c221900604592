import { TeamPage } from '@popsmith/admin/TeamPage';
import { showPage } from '@popsmith/admin/showPage';

void showPage(new TeamPage());
