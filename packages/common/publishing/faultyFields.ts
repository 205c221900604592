import type { Build, FieldFault } from '../build/types';
import { fieldsOf, type Field } from '../document/fieldsOf';
import type { ControlProps, Problem, Warning, Widget } from '../document/types';
import { mapValues } from '../utils/mapValues';
import { own, toArray } from '../utils/objects';

/** Whether the server refuses a lead that has no answer to this field. */
export const needsAnswer = ({ validation, disabled, submit }: ControlProps = {}): boolean =>
  !disabled &&
  submit !== false &&
  (!!validation?.required || toArray(validation?.validator).some((name) => /^accepted$/i.test(name)));

export function describeFault(componentName: string, fault: FieldFault): string {
  if (fault.kind === 'no-control') return `${componentName} never calls createControlWithValidation`;
  const outcome = fault.kind === 'throws' ? `threw "${fault.error}"` : 'made no control';
  return `${componentName} ${outcome} when the build tried it`;
}

function faultyFields(widget: Widget, { components }: Build): (Field & { fault: FieldFault })[] {
  const manifests = mapValues(components, ({ manifest }) => manifest);
  return fieldsOf(widget, manifests).flatMap((field) => {
    const fault = own(components, field.node.name)?.fault;
    return fault ? [{ ...field, fault }] : [];
  });
}

/** A required field whose code never joins the form cannot be answered in any browser. */
export const unanswerableFields = (widget: Widget, build: Build): Problem[] =>
  faultyFields(widget, build)
    .filter(({ fault, props }) => fault.kind === 'no-control' && needsAnswer(props.control))
    .map(({ node, name, fault }) => ({
      nodeId: node.id,
      message: `The required field "${name}" cannot be answered: ${describeFault(node.name, fault)}`,
    }));

/** The build's trial is not a browser, and has only the default props, so what failed there is no more than a warning. */
export const faultyFieldWarnings = (widget: Widget, build: Build): Warning[] =>
  faultyFields(widget, build).map(({ node, name, fault }) => ({
    code: fault.kind === 'throws' ? 'FIELD_THROWS' : 'FIELD_HAS_NO_CONTROL',
    nodeId: node.id,
    message: `Visitors may be unable to answer "${name}": ${describeFault(node.name, fault)}`,
  }));
