import { OPERATORS } from '@claspo/common/conditions/types';
import { z } from 'zod';
import { messageOf } from '../support/findings';
import { faultsIn, type Fault } from '../support/shape';

const names = z.array(z.string());
const object = z.record(z.string(), z.unknown(), 'expected an object');
const propPath = z
  .string()
  .regex(
    /^(?!.*\b(__proto__|constructor|prototype)\b)[^.]*\w[^.]*$/,
    'expected a prop path with commas, such as "content,text"',
  );
const items = z.array(z.looseObject({ type: z.string() }));
const pane = z.object({ content: items, general: items }).partial();
const styles = z.array(z.looseObject({ element: z.string() }));

const props = z
  .object({
    control: z.object({ name: z.string().nullable(), validation: object.nullable() }).partial().nullable(),
    styles: styles.nullable(),
    adaptiveStyles: z.object({ desktop: styles, mobile: styles }).partial().nullable(),
  })
  .partial();

const schema = z
  .object({
    componentType: z.string(),
    version: z.string(),
    props,
    defaultProps: props,
    valueType: z.enum(['text', 'number', 'boolean', 'choice', 'choices', 'list', 'files', 'parts', 'richText', 'any']),
    parts: z.union(
      [z.literal('rows'), z.array(z.looseObject({ name: z.string().regex(/^[^.]+$/), label: z.string() }))],
      'expected "rows", or a list of { name, label } whose names have no dot',
    ),
    partSeparator: z.string(),
    conditionOperators: z.array(z.enum(OPERATORS)),
    canHaveChildren: z.boolean(),
    allowedChildren: names,
    allowedParents: names,
    defaultChildren: z.array(z.looseObject({ name: z.string() })),
    metaDescription: z
      .object({
        icon: z.string(),
        thumbnail: z.string(),
        label: z.record(z.string(), z.string()),
        keywords: z.union(
          [z.array(z.string()), z.record(z.string(), z.array(z.string()))],
          'expected a list of words, or such lists by language',
        ),
      })
      .partial(),
    propertyPaneModel: pane,
    i18nPropertyPaneModel: z.union([pane, items], 'expected a pane model'),
    floatingControlsModel: items,
    contextMenuModel: items,
    i18nPropPaths: names,
    i18n: z.record(z.string(), z.record(z.string(), z.string())),
    formerNames: names,
    formerProps: z.record(propPath, z.union([propPath, z.array(propPath)], 'expected a prop path or a list of them'), {
      error: ({ code }) => (code === 'invalid_key' ? 'expected a prop path such as "content,text"' : undefined),
    }),
    essential: z.boolean(),
    migrations: z.record(
      z.string().regex(/^\d+(\.\d+)*$/),
      z.custom((value) => typeof value === 'function', 'expected a function'),
      { error: ({ code }) => (code === 'invalid_key' ? 'expected a version such as 1.1.0' : undefined) },
    ),
  })
  .partial()
  .extend({ name: z.string() });

/** What would break the editor or the server. `popsmith check` looks deeper. */
export function checkManifest(manifest: { name?: unknown }, folderName: string): Fault[] {
  try {
    JSON.stringify(manifest);
  } catch (error) {
    return [{ cause: `The manifest is not plain data: ${messageOf(error).split('\n')[0]}.` }];
  }
  const faults = faultsIn(manifest, schema);
  if (typeof manifest.name === 'string' && manifest.name !== folderName) {
    faults.push({
      cause: `The manifest's name "${manifest.name}" differs from the folder's.`,
      fix: `Did you mean "${folderName}"?`,
    });
  }
  return faults;
}
