import { Gate } from '../conditions/Gate';
import type { ConditionFunction } from '../conditions/types';
import { isSubmitAction, targetView } from '../document/actions';
import type { Field } from '../document/fieldsOf';
import { MAX_LIST_ROWS } from '../document/limits';
import { resolveProps } from '../document/resolveProps';
import type { Action, ControlProps, Environment, Widget } from '../document/types';
import { Form, type Place } from '../form/Form';
import { FormControl } from '../form/FormControl';
import { ListControl } from '../form/ListControl';
import type { LanguagePack } from '../i18n/types';
import type { Manifests } from '../manifest/types';
import { own, toArray } from '../utils/objects';
import { ALL_CHECKS } from '../validation/allChecks';
import type { PatternTester } from '../validation/builtInRules';
import { failureMessage } from '../validation/failureMessage';
import type { Failure, FieldRules, Validator } from '../validation/types';
import { withoutBlankParts } from '../validation/withoutBlankParts';
import { ABSENT_FIELDS } from './absentFields';
import { excuseHidden, type HideableAnswer } from './excuseHidden';
import { formPlan, type PlannedNode } from './formPlan';
import { labelsBeside } from './openChoices';
import { requiredViews, type Step } from './requiredViews';
import { checkValueType } from './valueTypes';

export interface SubmissionContext {
  /** Keep this and the widget the same objects between calls: what is worked out from them is cached. */
  manifests: Manifests;
  /** By component name, from `<Name>.rules.ts`. */
  rules?: Record<string, FieldRules | undefined>;
  validators?: Record<string, Validator>;
  conditions?: Record<string, ConditionFunction>;
  /** The visitor's language, for reading numbers and dates and for `messages`. */
  pack: LanguagePack;
  /** The visitor's calendar day, `YYYY-MM-DD`. */
  today: string;
  /** The node ids of the fields that a lead may lack, if the visitor's browser says that they failed to appear. */
  mayBeAbsent?: string[];
  /** The device that the lead names. It excuses nothing, and only tells which of two fields of one name was seen. */
  device?: Environment | null;
  /** Gives a `richText` answer as it is stored, or nothing for one that is too long. Without it they are all refused. */
  cleanRichText?(markup: string): string | undefined;
  testPattern?: PatternTester;
  timeout?: number;
}

export interface CheckedSubmission {
  valid: boolean;
  /** Normalised, without unknown or unavailable fields. */
  data: Record<string, unknown>;
  /** Field path (`email`, `team.0.name`) → error key. */
  errors: Record<string, string>;
  /** The same failures as text in the visitor's language. */
  messages: Record<string, string>;
  /** Each field that counted. `path` is concrete, as in `errors`; `props` are in the visitor's language. */
  fields: (Field & { value: unknown })[];
}

interface Entry extends HideableAnswer {
  field: Field;
  control: FormControl;
  /** Whether the server cannot know that the visitor was shown it. */
  unsure: boolean;
  answered: boolean;
  /** Its value is the document's, whatever came. */
  fixed: boolean;
  /** Found before any rule ran. */
  refusal?: Failure;
}

interface FilledForm {
  form: Form;
  entries: Entry[];
  /** Each view's own place, and its buttons with theirs. */
  views: { place: Place; unsure: boolean; buttons: { place: Place; actions: Action[] }[] }[];
}

const isOpen = ({ place }: { place: Place }): boolean => place.gate?.available ?? true;

const withoutServerValidator = (props: ControlProps): ControlProps =>
  props.validation?.serverValidator ? { ...props, validation: { ...props.validation, serverValidator: null } } : props;

/** The value that the field's rules get, or the error key for one that they must not see. */
function admitValue(value: unknown, field: Field, context: SubmissionContext): { value?: unknown; key?: string } {
  const key = checkValueType(value, field.valueType, field.props.control ?? {}, field.parts);
  if (key) return { key };
  if (field.parts) return { value: withoutBlankParts(value) };
  if (field.valueType !== 'richText' || !value) return { value };
  const cleaned = context.cleanRichText?.(value as string);
  return cleaned === undefined ? { key: 'TEXT_TOO_LONG' } : { value: cleaned };
}

/** Fills the same `Form` that the browser used with the submitted answers. */
function fillForm(widget: Widget, data: Record<string, unknown>, context: SubmissionContext): FilledForm {
  const { manifests, pack, rules, validators = {}, conditions = {}, today, testPattern, timeout } = context;
  const form = new Form({ language: pack.language, ...ALL_CHECKS, validators, testPattern, timeout });
  const entries: Entry[] = [];
  const views: FilledForm['views'] = [];
  const absent = context.mayBeAbsent?.filter((id) => toArray(own(data, ABSENT_FIELDS)).includes(id));
  let rowsLeft = MAX_LIST_ROWS;

  const visit = (
    node: PlannedNode,
    outer: Place,
    answers: Record<string, unknown>,
    viewIndex: number,
    outerUnsure: boolean,
    outerHiddenOn: Environment[] = [],
  ): void => {
    const place = node.conditions ? { ...outer, gate: new Gate(node.conditions, outer, { conditions, today }) } : outer;
    const unsure = outerUnsure || node.undecidable;
    const hiddenOn = node.hiddenOn ? [...outerHiddenOn, node.hiddenOn] : outerHiddenOn;
    const { field } = node;
    views[viewIndex] ??= { place, unsure: unsure || !!node.hiddenOn, buttons: [] };
    if (node.actions.length) views[viewIndex].buttons.push({ place, actions: node.actions });
    if (field?.props.control?.submit === false) return;

    if (field) {
      const props = field.props.control ?? {};
      const fieldRules = own(rules, field.node.name);
      const fixed = fieldRules?.fixedValue?.(props);
      const { value, key } = admitValue(fixed ?? own(answers, field.name) ?? undefined, field, context);
      // A URL in a document is the visitor's browser's to call, never this server's.
      const definition = {
        ...fieldRules,
        name: field.name,
        control: withoutServerValidator(props),
      };
      const Control = field.valueType === 'list' ? ListControl : FormControl;
      const control = new Control(definition, place, value);
      const answered = Object.hasOwn(answers, field.name);
      const mayBeHidden = hiddenOn.length > 0;
      if (mayBeHidden && !answered && fixed != null) return;
      const entry: Entry = {
        field,
        control,
        viewIndex,
        hiddenOn,
        unsure: unsure || (answered ? mayBeHidden : !!absent?.includes(field.node.id)),
        answered,
        fixed: fixed != null,
        refusal: key ? { key } : undefined,
      };
      entries.push(entry);
      // To conditions a hidden field is nothing, where an unanswered checkbox would be false.
      if (answered || !mayBeHidden) place.group.add(control);
      const beside = labelsBeside(field.name, props, answers);
      if (beside) place.group.add(new FormControl({ name: beside.name, control: {} }, place, beside.labels));

      if (control instanceof ListControl) {
        const rows = !value ? [] : (value as Record<string, unknown>[]);
        const max = Math.min(props.validation?.maxItems ?? Infinity, rowsLeft);
        if (rows.length > max) {
          entry.refusal = { key: 'MAX_ITEMS', params: { max, count: max } };
          return;
        }
        rowsLeft -= rows.length;
        for (const row of rows) {
          const group = control.addRow();
          for (const child of node.children) visit(child, { ...place, group }, row, viewIndex, false);
        }
        return;
      }
    }
    for (const child of node.children) visit(child, place, answers, viewIndex, unsure, hiddenOn);
  };
  formPlan(widget, manifests).forEach((view, viewIndex) => visit(view, { group: form }, data, viewIndex, false));
  return { form, entries, views };
}

const isMissing = ({ answered, unsure, fixed, control }: Entry): boolean =>
  !answered && !unsure && (fixed || !!control.failure);

/** Without the missing answers that a device excuses, and without the twin of a field that the other device shows. */
function withoutHidden(entries: Entry[], device: SubmissionContext['device']): Entry[] {
  if (!entries.some(({ hiddenOn }) => hiddenOn.length)) return entries;
  const excused = new Set(excuseHidden(entries.filter(isMissing)));
  const isSeen = ({ hiddenOn }: Entry): boolean => !device || !hiddenOn.includes(device);
  const seen = new Set(
    entries.filter((entry) => isSeen(entry) && !entry.control.failure).map(({ control }) => control.path),
  );
  return entries.filter(
    (entry) => !excused.has(entry) && (isSeen(entry) || !entry.answered || !seen.has(entry.control.path)),
  );
}

/** The checked entries that count: those that came, and those that the visitor cannot have got round. */
function dueEntries(widget: Widget, views: FilledForm['views'], checked: Entry[]): Entry[] {
  const steps = views.map((view, index): Step => {
    const actions = view.buttons.filter(isOpen).flatMap((button) => button.actions);
    const moves = actions.filter(({ type }) => type === 'GO_TO_VIEW');
    return {
      shown: view.unsure ? 'maybe' : isOpen(view),
      sends: actions.some(isSubmitAction),
      moves: moves.map(({ params }) => ({
        target: targetView(widget.document.views, index, params),
        skips: !!params?.skipValidation,
      })),
      missing: 0,
    };
  });
  for (const { viewIndex } of checked.filter(isMissing)) (steps[viewIndex] as Step).missing++;

  const required = requiredViews(steps);
  // Of fields that share a name, the server may not know which was shown. One that accepts the answer is enough.
  const accepted = new Set(checked.flatMap(({ unsure, control }) => (unsure && !control.failure ? control.path : [])));
  return checked.filter(({ answered, unsure, viewIndex, control }) =>
    unsure ? answered && !(control.failure && accepted.has(control.path)) : answered || required.has(viewIndex),
  );
}

/** Runs a widget's conditions and rules on what a visitor sent. */
export async function checkSubmission(
  widget: Widget,
  data: Record<string, unknown>,
  context: SubmissionContext,
): Promise<CheckedSubmission> {
  const { pack, manifests } = context;
  const { form, entries, views } = fillForm(widget, data, context);
  const available = entries.filter(({ control }) => control.available);
  await Promise.all(
    available.map(async ({ control, refusal }) => (refusal ? control.setError(refusal) : control.validate())),
  );
  const counted = new Set(dueEntries(widget, views, withoutHidden(available, context.device)));

  const result: CheckedSubmission = { valid: true, data: {}, errors: {}, messages: {}, fields: [] };
  for (const { field, control } of counted) {
    const { path, failure } = control;
    const texts = own(pack.texts, field.node.id);
    const props = texts ? resolveProps(field.node, own(manifests, field.node.name), texts) : field.props;
    // A new key after a spread takes V8's slow path, and this runs for every field of every lead.
    result.fields.push({ value: control.getParsedValue(), ...field, props, path });
    if (!failure) continue;
    result.valid = false;
    result.errors[path] = failure.key;
    result.messages[path] = failureMessage(failure, props.control?.validation ?? {}, pack);
  }
  for (const entry of available) if (!counted.has(entry)) entry.control.destroy();
  result.data = form.getFilteredData();
  return result;
}
