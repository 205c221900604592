import type { Build } from '@claspo/common/build/types';
import type { Widget } from '@claspo/common/document/types';
import { fontIdsIn } from '@claspo/common/fonts/families';
import { own } from '@claspo/common/utils/objects';
import { findNeeds } from '../bundling/findNeeds';
import { visitorPacks } from '../bundling/visitorPacks';
import { findUses, type FontUse } from './findUses';

/** For each language that the widget offers. It is empty for a widget with no web font. */
export function usesByLanguage(widget: Widget, build: Build): Map<string, FontUse[]> {
  if (!fontIdsIn([widget.document, widget.translations]).length) return new Map();
  const needs = findNeeds(widget, build);
  const parts = [
    ...['core', 'presenter', ...needs.features].map((name) => own(build.runtime, name)),
    ...Object.values(needs.components).map(({ part }) => part),
    ...Object.values({ ...needs.formats, ...needs.validators }),
  ];
  // The packs hold only the messages that this code can ask for.
  const packs = visitorPacks(widget, build, needs, parts.map((part) => part?.code).join());
  return new Map(packs.map((pack) => [pack.language, findUses(widget, build, pack)]));
}
