import type { LeadField } from '@claspo/common/api/types';
import type { Build } from '@claspo/common/build/types';
import { withLabelsField } from '@claspo/common/choices/withLabelsField';
import { fieldsOf } from '@claspo/common/document/fieldsOf';
import type { Problem, StoredWidget, Widget } from '@claspo/common/document/types';
import { buildLanguagePack } from '@claspo/common/i18n/buildLanguagePack';
import type { LanguagePack } from '@claspo/common/i18n/types';
import type { PublishedPictures } from '@claspo/common/images/types';
import { offeredLanguages } from '@claspo/common/languages/tags';
import { mailTextsOf, type MailTexts } from '@claspo/common/mail/mailTexts';
import { sendsVisitorMail } from '@claspo/common/mail/sendsVisitorMail';
import type { Manifests } from '@claspo/common/manifest/types';
import { checkWidget } from '@claspo/common/publishing/checkWidget';
import { unanswerableFields } from '@claspo/common/publishing/faultyFields';
import { mayComputeValidator } from '@claspo/common/publishing/validatorNames';
import { mapValues } from '@claspo/common/utils/mapValues';
import { own } from '@claspo/common/utils/objects';
import { assembleRelease } from '../bundling';
import { fallibleFields } from '../bundling/fallibleFields';
import { markupProblems } from '../bundling/findMarkup';
import { missingPictures, picturePaths } from '../bundling/planPictures';
import { reportsSteps } from '../bundling/reportsSteps';
import { loadServerCode } from '../bundling/serverCode';
import { cutFonts } from '../fonts/cutFonts';
import type { FontSource } from '../fonts/types';
import { HttpError } from '../http/HttpError';
import { shortId } from '../storage/ids';
import { manifestsOf, usedComponents } from '../widgets/components';
import { makeBlob, plainBlob, type Blob } from './blobs';
import { replacedFormatsOf } from './replacedFormats';

/** All that checking a submission needs, so that no later build or edit has a say in it. */
export interface Snapshot {
  widget: Widget;
  manifests: Manifests;
  /** The widget's own language comes first. */
  packs: LanguagePack[];
  /** In the order of `packs`, for a widget that sends mail to visitors. */
  mailTexts?: MailTexts[];
  /** Hashes of blobs: each component's server code, and the project's named rules. */
  componentCode: Record<string, string>;
  rulesCode: string;
  /** The files of its uploads, by their path below `images/`. */
  pictures?: string[];
  /** By the name of the upload, as CSS positions. */
  focalPoints?: Record<string, string>;
  /** The node ids of the fields that a lead may lack when they fail to appear. */
  mayBeAbsent?: string[];
  /** Its counts come with the device, the language and the source, and perhaps the steps. Older releases lack this. */
  reports?: { steps: boolean };
  /** By component: its own validators that are named like a built-in format. */
  replacedFormats?: Record<string, string[]>;
}

export interface PreparedRelease {
  id: string;
  revision: number;
  snapshot: Snapshot;
  leadFields: LeadField[];
  script: Blob;
  files: Record<string, Blob>;
  code: Blob[];
}

export function problemsOf(widget: Widget, build: Build): Problem[] {
  return checkWidget(widget, {
    manifests: manifestsOf(build.components),
    validators: Object.keys(build.validators),
    conditions: Object.keys(build.conditions),
    validatorNames(componentName, name) {
      const component = own(build.components, componentName);
      return !!component && (component.validatorNames.includes(name) || mayComputeValidator(component, name));
    },
  });
}

function leadFieldsOf(widget: Widget, manifests: Manifests): LeadField[] {
  return fieldsOf(widget, manifests)
    .filter(({ name, path, props }) => name === path && props.control?.submit !== false)
    .flatMap(({ node, name, valueType, props, parts, partSeparator }) => {
      const isPicture = own(manifests, node.name)?.componentType === 'SIGNATURE' || undefined;
      const label = props.content?.label;
      const field = {
        name,
        valueType,
        label: typeof label === 'string' && label ? label : name,
        parts,
        partSeparator,
        isPicture,
      };
      return withLabelsField(field, props.control);
    });
}

/** Checks a draft and joins it with the build. Stores nothing. */
export async function prepareRelease(
  draft: StoredWidget,
  build: Build,
  pictures: PublishedPictures = {},
  uploadedFonts: FontSource[] = [],
  variantName?: string,
): Promise<PreparedRelease> {
  const { id: widgetId, revision, ...widget } = draft;
  const problems = [
    ...problemsOf(widget, build),
    ...markupProblems(widget, build),
    ...missingPictures(widget, pictures),
    ...unanswerableFields(widget, build),
  ];
  if (problems.length) {
    const more = problems.length > 1 ? ` (and ${problems.length - 1} more)` : '';
    throw new HttpError(422, `The widget cannot be published: ${problems[0]?.message}${more}`, { problems });
  }

  const id = shortId();
  const components = usedComponents(widget, build);
  const manifests = manifestsOf(components);
  const packs = offeredLanguages(widget).map((language) =>
    buildLanguagePack(widget, language, { manifests, catalogs: build.catalogs }),
  );
  // Code that cannot load must fail the publish, and not the visitors' submissions.
  const keepCode = (code = ''): Blob => {
    loadServerCode(code);
    return plainBlob(code);
  };
  const componentCode = mapValues(components, ({ serverCode }) => keepCode(serverCode));
  const rulesCode = keepCode(build.rulesServerCode);

  const lettered = await cutFonts(widget, build, id, uploadedFonts);
  const { entry, files } = assembleRelease({ ...lettered, widgetId, releaseId: id, build, pictures, variantName });
  const fileBlobs = Object.entries(files).map(async ([path, content]) => [path, await makeBlob(content)] as const);
  return {
    id,
    revision,
    snapshot: {
      widget,
      manifests,
      packs,
      mailTexts: sendsVisitorMail(widget)
        ? offeredLanguages(widget).map((language) => mailTextsOf(widget, language, build.catalogs))
        : undefined,
      componentCode: mapValues(componentCode, ({ hash }) => hash),
      rulesCode: rulesCode.hash,
      pictures: picturePaths(pictures),
      focalPoints: mapValues(pictures, ({ focus }) => focus),
      reports: { steps: reportsSteps(widget) },
      mayBeAbsent: fallibleFields(widget, build),
      replacedFormats: mapValues(components, replacedFormatsOf),
    },
    leadFields: leadFieldsOf(widget, manifests),
    files: Object.fromEntries(await Promise.all(fileBlobs)),
    script: await makeBlob(entry),
    code: [...Object.values(componentCode), rulesCode],
  };
}
