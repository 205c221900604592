import type { ControlProps } from '@claspo/common/document/types';
import { styled, withProps, type Block } from './blocks';
import { color } from './styles';

/** `kind` is the component's name without `Sys` and `Component`. */
export const field = (
  kind: string,
  name: string,
  content: Record<string, unknown>,
  control: ControlProps = {},
): Block => ({
  id: name.replaceAll('_', '-'),
  name: `Sys${kind}Component`,
  props: { content, control: { name, ...control } },
});

export const required = { validation: { required: true } };

/** From the values that are sent, and their labels. */
export const options = (labels: Record<string, string>): ControlProps => ({
  options: Object.fromEntries(
    Object.entries(labels).map(([id, label], sort) => [id, { id, label, exportId: id, sort }]),
  ),
});

/** Screen readers still get a name for the field. */
export const unlabelled = (block: Block): Block =>
  withProps(block, { styles: [{ element: 'label', params: { enabled: false } }] });

export const email = (placeholder = 'you@example.com'): Block =>
  field('Input', 'email', { label: 'Email', placeholder }, { validation: { required: true, validator: 'EMAIL' } });

export const bareEmail = (): Block => unlabelled(email('Your email'));

export const firstName = (): Block =>
  field('Input', 'first_name', { label: 'First name' }, { validation: { required: true, validator: 'SYS_NAME' } });

export const phone = (label: string): Block => field('PhoneInput', 'phone', { label }, required);

/** On a dark surface the browser's white radio button would look chosen. */
const TICKS = { colorScheme: 'var(--ps-scheme)' };

export const choice = (name: string, label: string, labels: Record<string, string>, layout = 'cards'): Block =>
  withProps(field('RadioGroup', name, { label, layout }, { ...required, ...options(labels) }), styled({ host: TICKS }));

export const comment = (name: string, label: string): Block =>
  field('TextArea', name, { label, rows: 3 }, { validation: { maxLength: 1000 } });

export const consent = (label: string, name = 'consent'): Block =>
  withProps(
    field('Consent', name, { label }, required),
    styled({ host: TICKS, label: { fontSize: '13px', color: color.muted } }),
  );
