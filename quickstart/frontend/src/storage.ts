import { StoragePage } from '@popsmith/admin/StoragePage';
import { showPage } from '@popsmith/admin/showPage';

void showPage(new StoragePage());
