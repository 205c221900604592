import type { Template } from '@claspo/common/api/types';
import type { Build, Limits } from '@claspo/common/build/types';
import { followRenames } from '@claspo/common/document/followRenames';
import { readWidget } from '@claspo/common/document/readWidget';
import type { Widget } from '@claspo/common/document/types';
import { WidgetFormatError } from '@claspo/common/document/WidgetFormatError';
import { walkNodes } from '@claspo/common/document/walk';
import { mapValues } from '@claspo/common/utils/mapValues';
import { basename, join } from 'node:path';
import { entriesOf, readJson } from '../support/files';
import { ProjectError, type Finding } from '../support/findings';
import { PACKAGE_ROOT } from '../support/paths';
import { COMPOSED_TEMPLATES } from '../widgetTemplates';

/** As `readWidget`, with the file named in what it refuses. */
export function toWidget(json: unknown, file: string, limits?: Partial<Limits>): Widget {
  try {
    return readWidget(json, limits);
  } catch (error) {
    throw error instanceof WidgetFormatError ? new ProjectError({ file, cause: error.message }) : error;
  }
}

/** The templates in JSON, then the composed ones, as far as the build has their components. A project's file replaces ours. */
export function readTemplates(root: string, build: Build, findings: Finding[] = []): Template[] {
  const templates = new Map<string, Template>();
  for (const folder of new Set([PACKAGE_ROOT, root].map((base) => join(base, 'examples/templates')))) {
    for (const name of entriesOf(folder).filter((entry) => entry.endsWith('.json'))) {
      const id = basename(name, '.json');
      const file = join(folder, name);
      try {
        templates.set(id, { id, widget: toWidget(readJson(file), file) });
      } catch (error) {
        if (!(error instanceof ProjectError)) throw error;
        findings.push(...error.findings);
      }
    }
  }
  for (const { id, widget } of COMPOSED_TEMPLATES) {
    // The copy drops what is undefined, and keeps the original from the renames below.
    if (!templates.has(id)) templates.set(id, { id, widget: readWidget(JSON.parse(JSON.stringify(widget))) });
  }
  const manifests = mapValues(build.components, ({ manifest }) => manifest);
  for (const { widget } of templates.values()) followRenames(widget, manifests);
  return [...templates.values()].filter(({ widget }) =>
    [...walkNodes(widget.document.views)].every(({ node }) => Object.hasOwn(build.components, node.name)),
  );
}
