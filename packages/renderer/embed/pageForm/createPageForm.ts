// A release's `form.js`, fetched at the page's first call. It runs without the core, and imports none of its modules.
import type { FillableField, FillKind } from '@claspo/common/document/fillableFields';
import type { FormControl } from '@claspo/common/form/FormControl';
import type { ValidatorFunction } from '@claspo/common/validation/types';
import { fitValue } from '../../form/fitValue';
import { isBusy, resetForm } from '../../form/resetForm';
import type { LiveWidget } from '../../widget/LiveWidget';
import type { Embed, FormCall, PageForm } from '../types';
import { forgetVerdict, PageValidators } from './pageValidators';

const POLL_MS = 50;

const NOT_FILLED: Partial<Record<FillKind, string>> = {
  consent: 'is a consent, which only the visitor can give',
  files: 'takes files, which only the visitor can choose',
  list: 'is a list, which cannot be filled',
};

/** Only the component knows which parts it can show, and it leaves the others out. */
function droppedParts(given: object, control: FormControl): [string, unknown][] {
  const held = (control.getParsedValue() ?? {}) as Record<string, unknown>;
  return Object.entries(given).filter(([part, value]) => String(value ?? '').trim() && !held[part]);
}

/** `Popsmith.fill`, `reset` and `addValidator` for one widget. What cannot be done yet is done when it can. */
function serve(embed: Embed, fields: Pick<FillableField, 'name' | 'kind'>[]): Record<FormCall, PageCall> {
  const kinds = new Map(fields.map(({ name, kind }) => [name, kind]));
  const validators = new PageValidators();
  /** Values whose fields are not in the form yet: the widget is closed, or their step is still to come. */
  const waiting = new Map<string, unknown>();
  let followed: LiveWidget | undefined;
  let mustReset = false;

  const complain = (call: FormCall, problem: string): void => console.error(`Popsmith.${call}: ${problem}.`);
  const isField = (call: FormCall, name: string): boolean => {
    const names = [...kinds.keys()].join(', ') || 'none';
    if (!kinds.has(name)) complain(call, `widget ${embed.id} has no field "${name}". Its fields are: ${names}`);
    return kinds.has(name);
  };
  const controlsNamed = (name: string): FormControl[] =>
    followed?.form.controls.filter((control) => control.name === name) ?? [];

  const serveField = (name: string): void => {
    const controls = controlsNamed(name);
    for (const control of controls) validators.equip(control);
    if (mustReset || !controls.length || !waiting.has(name)) return;
    const given = waiting.get(name);
    waiting.delete(name);
    for (const control of controls) {
      const value = fitValue(given, kinds.get(name) ?? 'any', control);
      if (value === undefined) complain('fill', `the field "${name}" cannot hold ${JSON.stringify(given)}`);
      else control.setValue(value, { skipValidation: !control.failure });
      if (value && kinds.get(name) === 'parts')
        for (const [part, lost] of droppedParts(value, control))
          complain('fill', `the field "${name}.${part}" cannot hold ${JSON.stringify(lost)}`);
    }
  };
  const catchUp = (): void => {
    const { widget } = embed;
    if (!widget?.host.isConnected) return;
    if (widget !== followed) widget.form.events.on('change', serveField);
    followed = widget;
    if (mustReset && isBusy(widget)) setTimeout(catchUp, POLL_MS);
    else if (mustReset) {
      // The fields that leave must not take the values that are meant for the fresh ones.
      resetForm(widget);
      mustReset = false;
    }
    for (const name of kinds.keys()) serveField(name);
  };
  embed.page.events.addEventListener('shown', catchUp);

  return {
    fill(values) {
      if (!values || typeof values !== 'object' || Array.isArray(values))
        return complain('fill', 'give the values by field name, as in { email: "ada@example.com" }');
      for (const [name, value] of Object.entries(values)) {
        if (!isField('fill', name) || value === undefined) continue;
        const refusal = NOT_FILLED[kinds.get(name) ?? 'any'];
        if (refusal) complain('fill', `"${name}" ${refusal}`);
        else waiting.set(name, value);
      }
      catchUp();
    },
    reset() {
      waiting.clear();
      mustReset = true;
      catchUp();
    },
    addValidator(field, given, options) {
      const name = String(field);
      const { signal } = (options ?? {}) as { signal?: AbortSignal };
      if (!isField('addValidator', name) || signal?.aborted) return;
      if (typeof given !== 'function') return complain('addValidator', `the validator of "${name}" is no function`);
      const validator = given as ValidatorFunction;
      validators.add(name, validator);
      catchUp();
      controlsNamed(name).forEach(forgetVerdict);
      signal?.addEventListener('abort', () => {
        validators.remove(name, validator);
        controlsNamed(name).forEach(forgetVerdict);
      });
    },
  };
}

type PageCall = (...args: unknown[]) => void;

export function createPageForm(fields: Pick<FillableField, 'name' | 'kind'>[]): PageForm {
  let calls: ReturnType<typeof serve> | undefined;
  return (embed, call, args) => {
    calls ??= serve(embed, fields);
    calls[call](...args);
  };
}
