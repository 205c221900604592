import { resolveProps } from '@claspo/common/document/resolveProps';
import type { ControlProps, Widget } from '@claspo/common/document/types';
import { walkNodes } from '@claspo/common/document/walk';
import { endpointUrl, type FileSettings } from '@claspo/common/files/types';
import type { Manifests } from '@claspo/common/manifest/types';
import { own } from '@claspo/common/utils/objects';

export interface FileField {
  nodeId: string;
  /** The names of the lists around it, then its own. */
  path: string[];
  control: ControlProps;
  settings: FileSettings;
  /** False for a field whose own endpoint takes its files. */
  isStoredHere: boolean;
  /** Its picture may come inside the lead. */
  takesInline: boolean;
}

const SIGNATURE: FileSettings = {
  accept: 'image/png,image/jpeg',
  maxMegabytes: 1,
  dimensions: { maxWidth: 4000, maxHeight: 4000 },
};

const known = new WeakMap<Widget, FileField[]>();

/** The fields of a release that take files. A release never changes, so each is read once. */
export function fileFieldsOf(widget: Widget, manifests: Manifests): FileField[] {
  let fields = known.get(widget);
  if (fields) return fields;
  fields = [];
  for (const { node, ancestors } of walkNodes(widget.document.views)) {
    if (own(manifests, node.name)?.valueType !== 'files') continue;
    const lists = ancestors.filter(({ name }) => own(manifests, name)?.valueType === 'list');
    const path = [...lists, node].map((one) => resolveProps(one, manifests[one.name]).control?.name || one.id);
    const control = resolveProps(node, manifests[node.name]).control ?? {};
    const takesInline = manifests[node.name]?.componentType === 'SIGNATURE';
    const settings = (control.files as FileSettings | undefined) ?? (takesInline ? SIGNATURE : {});
    fields.push({
      nodeId: node.id,
      path,
      control,
      settings,
      isStoredHere: !endpointUrl(settings.uploadEndpoint),
      takesInline,
    });
  }
  known.set(widget, fields);
  return fields;
}
