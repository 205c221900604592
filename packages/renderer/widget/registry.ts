import type { Gate } from '@claspo/common/conditions/Gate';
import type { ConditionFunction } from '@claspo/common/conditions/types';
import type { Checks } from '@claspo/common/validation/FieldChecker';
import type { Validator } from '@claspo/common/validation/types';
import { bindField } from '../form/bindField';
import type { styleCloseButton } from '../layouts/styleCloseButton';
import type { assetUrl } from '../sdk/assetUrl';
import type { WcElement } from '../sdk/WcElement';
import type { applyStyles } from '../styles/applyStyles';
import type { applyTheme } from '../styles/applyTheme';
import type { NodeContext } from './NodeContext';

interface Registry extends Partial<Checks> {
  formats: Checks['formats'];
  applyStyles?: typeof applyStyles;
  applyTheme?: typeof applyTheme;
  styleCloseButton?: typeof styleCloseButton;
  assetUrl?: typeof assetUrl;
  validators: Record<string, Validator>;
  conditions: Record<string, ConditionFunction>;
  Gate?: typeof Gate;
  pickTranslations?(byLanguage: Record<string, unknown>, language: string): unknown;
  /** A part may wrap it. */
  bindField: typeof bindField;
  /** Each is called with every new element, before the constructor of its component runs. */
  extensions: ((element: WcElement, context: NodeContext) => void)[];
}

/** What a release adds to the core because its widget needs it. Each release has a registry of its own. */
export const registry: Registry = { formats: {}, validators: {}, conditions: {}, bindField, extensions: [] };
