import { controlsIn, type ResolvedItem } from '@claspo/common/manifest/resolveModel';
import { isRecord, toArray } from '@claspo/common/utils/objects';
import type { Validator } from '@claspo/common/validation/types';
import { validateField } from '@claspo/common/validation/validateFields';
import { editorLanguage, t } from '@popsmith/ui/i18n/t';
import { messageOf } from '@popsmith/ui/messageOf';
import type { Scope } from '../scopes/Scope';
import { Control, definitionOf } from './Control';
import { registryOf } from './Registry';

export interface ControlProblem {
  path: string[];
  /** The labels of the controls around it and its own. */
  trail: string[];
  message: string;
}

export const hasChecks = ({ model, definition }: Control): boolean =>
  !!(model.validation ?? definition.validation ?? definition.validate ?? definition.check);

/** What is wrong with the control's own value, if anything. */
export async function checkControl(control: Control): Promise<string | undefined> {
  if (!hasChecks(control)) return undefined;
  const { model, definition, scope } = control;
  const { catalogs } = scope.store.state;
  const rules = { ...definition.validation?.(control.params), ...model.validation };
  const validator = [...toArray<string | Validator>(rules.validator), ...toArray(definition.validate)];
  const around = scope.read([]);
  // Through a proxy, the control is checked again when a neighbour that its validator read has changed.
  const values = new Proxy(isRecord(around) ? { ...around } : {}, { get: (_, key) => control.get([String(key)]) });
  const language = editorLanguage();
  const pack = { language, messages: { ...catalogs.en, ...catalogs[language] } };
  const outcome = await validateField(
    control.value,
    { ...rules, validator },
    {
      pack,
      values,
      validators: registryOf(scope.store).validators,
    },
  );
  return outcome === true ? definition.check?.(control) : t(outcome);
}

async function problemsOf(control: Control, outer: string[]): Promise<ControlProblem[]> {
  const { definition, scope } = control;
  if ((!hasChecks(control) && !definition.fields) || control.lacksAddress || !control.isVisible) return [];
  const trail = [...outer, control.label];
  const message = await checkControl(control).catch(messageOf);
  const found = message ? [{ path: [...scope.prefix, ...control.path], trail, message }] : [];
  if (!definition.fields) return found;

  const inner = definition.list
    ? toArray(control.value).map((_, index) =>
        checkItems(control.fields, control.scopeInside(index), [...trail, t('Item {number}', { number: index + 1 })]),
      )
    : [checkItems(control.fields, control.scopeInside(), trail)];
  return [...found, ...(await Promise.all(inner)).flat()];
}

/** The problems of the controls, and of those nested in them. A control that is unknown or throws has none. */
export async function checkItems(items: ResolvedItem[], scope: Scope, trail: string[] = []): Promise<ControlProblem[]> {
  const checks = controlsIn(items).map(async (model) => {
    const definition = definitionOf(scope, model);
    try {
      return definition ? await problemsOf(new Control(scope, model, definition), trail) : [];
    } catch (error) {
      console.error(error);
      return [];
    }
  });
  return (await Promise.all(checks)).flat();
}
