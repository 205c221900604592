import { registry } from '../widget/registry';
import { installBoundMethods } from './boundMethods';
import { installChoiceTiles } from './choiceTiles';
import { installChoiceValues } from './choiceValues';
import { installClaspoMembers } from './claspoMembers';
import { installErrorBadge } from './errorBadge';
import { installFloating } from './floating';
import { installHiddenOn } from './hiddenOn';
import { installAffixes } from './inputOptions/affixes';
import { installAutoGrow } from './inputOptions/autoGrow';
import { installReadOnly } from './inputOptions/readOnly';
import { installValidMessage } from './inputOptions/validMessage';
import { installInvalidClass } from './invalidClass';
import { installMergeTagsProcessor } from './mergeTagsProcessor';
import { installNextOnPick } from './nextOnPick';
import { installRemoteOptions } from './remoteOptions';
import { installResetAction } from './resetAction';
import { installRoundCorners } from './roundCorners';
import { installStyleElements } from './styleElements';
import { installTextRollers } from './textRollers';
import { installTranslationsMap } from './translationsMap';

const { bindField } = registry;

/** In the order in which a release installs them. A second call starts afresh. */
export function installAllExtensions(): void {
  Object.assign(registry, { bindField, extensions: [] });
  installTranslationsMap();
  installHiddenOn();
  installBoundMethods();
  installClaspoMembers();
  installStyleElements();
  installChoiceValues();
  installErrorBadge();
  installInvalidClass();
  installMergeTagsProcessor();
  installTextRollers();
  installRemoteOptions();
  installChoiceTiles();
  installNextOnPick();
  installFloating();
  installReadOnly();
  installAffixes();
  installAutoGrow();
  installValidMessage();
  installRoundCorners();
  installResetAction();
}
