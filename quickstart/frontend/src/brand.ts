import { BrandPage } from '@popsmith/admin/BrandPage';
import { showPage } from '@popsmith/admin/showPage';

void showPage(new BrandPage());
