// Usage: npx tsx test/bench/languages.ts [nodes]
import { buildLanguagePack } from '@claspo/common/i18n/buildLanguagePack';
import { readSheet } from '@claspo/common/i18n/sheets/readSheet';
import { applyImport, exportWidgetSheet, planImport } from '@claspo/common/i18n/sheets/widgetSheet';
import { WidgetTexts } from '@claspo/common/i18n/WidgetTexts';
import manifest from '@claspo/components/SysInputComponent/SysInput.manifest';
import { readCatalogs } from '@claspo/renderer/testing/catalogs';
import { produce } from 'immer';
import { field, view, widgetOf } from '../support/widgets';
import { median } from './median';

const size = Number(process.argv[2] ?? 500);
const sources = { manifests: { [manifest.name]: manifest }, catalogs: readCatalogs() };
const fields = Array.from({ length: size }, (_, index) => field(`field-${index}`));
const translated = (language: string) =>
  Object.fromEntries(fields.map(({ id }) => [id, { 'content,label': `${id} in ${language}` }]));
const others = Object.keys(sources.catalogs).filter((language) => language !== 'en');
let widget = widgetOf([view(fields)], {
  translations: Object.fromEntries(others.map((language) => [language, translated(language)])),
});

function measure(name: string, runs: number, work: (run: number) => unknown) {
  const times = Array.from({ length: runs }, (_, run) => {
    const start = performance.now();
    work(run);
    return performance.now() - start;
  });
  console.log(`${name}: ${median(times).toFixed(1)} ms (median of ${runs})`);
}

console.log(`${size} fields in ${others.length + 1} languages`);
measure('All packs, as on publishing', 1, () =>
  ['en', ...others].map((tag) => buildLanguagePack(widget, tag, sources)),
);
measure('One edit and its pack, as on the canvas', 51, (run) => {
  widget = produce(widget, (draft) => void (draft.document.views[0].children[0].props.content.label = String(run)));
  buildLanguagePack(widget, 'de', sources);
});
const sheet = exportWidgetSheet(new WidgetTexts(widget, sources));
measure('Exporting the sheet', 5, () => exportWidgetSheet(new WidgetTexts(widget, sources)));
measure('Importing it with every cell new', 3, () => {
  const empty = { ...widget, translations: {} };
  applyImport(empty, planImport(new WidgetTexts(empty, sources), readSheet(Buffer.from(sheet))));
});
