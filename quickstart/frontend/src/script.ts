import { showSample } from '@claspo/editor/admin/SampleBar';

void showSample({ bar: document.querySelector('#bar'), slot: document.querySelector('#widget') });
