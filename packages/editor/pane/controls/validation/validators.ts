import { own, toArray } from '@claspo/common/utils/objects';
import type { ValidationProps } from '@claspo/common/validation/types';
import { t } from '@popsmith/ui/i18n/t';
import { html, nothing } from 'lit';
import { keyAsWords } from '../../../state/labels';
import { row } from '../../inputs/layout';
import { choices, selectInput } from '../../inputs/select';
import { toggleInput } from '../../inputs/toggle';
import type { ControlContext } from '../../types';
import { FORMAT_KEYS } from './messageKeys';

/** The format, then a switch for each key of the component's `validationMap` and each validator of the project. */
export function validatorsInput(
  { watch, manifest, setAt, path }: ControlContext,
  rules: ValidationProps,
  hasFormat: boolean,
): unknown {
  const offered = watch(({ catalog }) => [
    ...(own(catalog.components, manifest?.name ?? '')?.validatorNames ?? []),
    ...catalog.validators,
  ]);
  const active = toArray(rules.validator).filter(Boolean);
  const isFormat = (name: string): boolean => !offered.includes(name) && !!own(FORMAT_KEYS, name.toUpperCase());
  const set = (names: string[]): void => setAt([...path, 'validator'], names.length > 1 ? names : names[0]);

  const format = selectInput({
    label: t('Answer type'),
    value: active.find(isFormat)?.toUpperCase(),
    options: choices({
      EMAIL: t('Email address'),
      SYS_NAME: t('Person’s name'),
      PHONE: t('Phone number'),
      URL: t('Web address'),
      NUMBER: t('Number'),
      INTEGER: t('Whole number'),
      DATE: t('Date'),
    }).filter(({ value }) => !offered.includes(value)),
    unset: t('Any text'),
    onChange: (name) => set([...toArray(name), ...active.filter((other) => !isFormat(other))]),
  });
  // One that is on but no longer exists is listed too, so that it can be switched off.
  const switches = [...new Set([...offered, ...active.filter((name) => !isFormat(name))])].map((name) =>
    toggleInput(keyAsWords(name), active.includes(name), (on) =>
      set(on ? [...active, name] : active.filter((other) => other !== name)),
    ),
  );
  return html`${hasFormat ? row(t('Answer type'), format) : nothing}${switches}`;
}
