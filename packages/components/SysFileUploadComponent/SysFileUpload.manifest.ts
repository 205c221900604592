import type { FileSettings } from '@claspo/common/files/types';
import { defaultTexts } from '@claspo/common/i18n/defaultTexts';
import { defineManifest } from '@claspo/renderer/sdk/defineManifest';
import type { FieldProps } from '../shared/FieldElement';
import * as pane from '../shared/pane';

export type FileUploadProps = FieldProps<
  {
    picker?: 'drop' | 'button';
    /** `image` is a list with thumbnails. */
    view?: 'list' | 'image' | 'gallery';
    sortable?: boolean;
    /** Put before the `ref` of a file that is held elsewhere, to link to it and to show it. */
    fileUrl?: string;
    previewUrl?: string;
  },
  { files: FileSettings }
>;

export default defineManifest<FileUploadProps>({
  name: 'SysFileUploadComponent',
  componentType: 'INPUT',
  version: '1.0.0',
  valueType: 'files',
  props: {
    content: { label: 'Attachment', picker: 'drop', view: 'image' },
    control: { name: 'attachment', files: { maxMegabytes: 10, uploadOn: 'choice' } },
  },
  metaDescription: {
    label: { en: 'File upload' },
    keywords: { en: ['attachment', 'document', 'pdf', 'cv', 'photo'], uk: ['вкладення', 'документ', 'резюме', 'фото'] },
  },
  i18nPropPaths: pane.fieldTexts(),
  i18n: defaultTexts({ 'content,label': 'Attachment' }),
  floatingControlsModel: pane.handles(),
  propertyPaneModel: {
    content: [
      ...pane.field(
        [
          pane.text('Prompt', 'content,placeholder'),
          pane.toggle('Several files', 'control,files,multiple'),
          {
            ...pane.toggle('Visitors can reorder them', 'content,sortable'),
            showIf: [['control,files,multiple', true]],
          },
          pane.text('Accepted types', 'control,files,accept', { placeholder: '.pdf, .docx, image/*' }),
          pane.number('Largest file', 'control,files,maxMegabytes', {
            min: 0,
            step: 0.1,
            unit: 'MB',
            description: "The server's own limit applies too.",
          }),
          pane.number('Smallest file', 'control,files,minKilobytes', { min: 0, unit: 'kB' }),
        ],
        ['items'],
        { prefills: false },
      ),
      pane.section(
        'Image dimensions',
        [
          pane.number('Least width', 'control,files,dimensions,minWidth', { min: 0, unit: 'px' }),
          pane.number('Greatest width', 'control,files,dimensions,maxWidth', { min: 0, unit: 'px' }),
          pane.number('Least height', 'control,files,dimensions,minHeight', { min: 0, unit: 'px' }),
          pane.number('Greatest height', 'control,files,dimensions,maxHeight', { min: 0, unit: 'px' }),
          pane.text('Aspect ratio', 'control,files,dimensions,ratio', { placeholder: '16:9' }),
        ],
        true,
      ),
      pane.section(
        'Uploading',
        [
          pane.select('Upload', 'control,files,uploadOn', {
            choice: 'As soon as chosen',
            button: 'With an Upload button',
            submit: 'With the form',
          }),
          pane.toggle('Soft remove', 'control,files,softRemove', {
            description: 'Removing a file makes no request.',
          }),
          pane.text('Own upload address', 'control,files,uploadEndpoint,url', {
            type: 'url',
            description: 'Leave it empty to keep files with their leads.',
          }),
          pane.text('Own remove address', 'control,files,removeEndpoint,url', { type: 'url' }),
          pane.control('LIST', 'control,files,params', {
            label: 'Parameters for these addresses',
            newItem: { name: '', value: '' },
            fields: [pane.text('Name', 'name'), pane.text('Value', 'value')],
          }),
          pane.text('Link to files at', 'content,fileUrl', { type: 'url' }),
        ],
        true,
      ),
    ],
    general: [
      pane.select('Shown as', 'content,picker', { drop: 'Drop area', button: 'Button' }),
      pane.select('Previews', 'content,view', { list: 'Names only', image: 'Thumbnails', gallery: 'Gallery' }),
      ...pane.boxFieldStyles(),
    ],
  },
});
