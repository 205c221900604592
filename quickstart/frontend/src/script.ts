import { showSample } from '@popsmith/admin/SampleBar';

void showSample({ bar: document.querySelector('#bar'), slot: document.querySelector('#widget') });
