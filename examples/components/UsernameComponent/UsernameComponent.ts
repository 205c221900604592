import { h } from '@claspo/common/dom/h';
import type { ValidatorFunction } from '@claspo/common/validation/types';
import FieldElement from '@claspo/components/shared/FieldElement';
import type { PropsOf } from '@claspo/renderer/sdk/defineManifest';
import manifest from './Username.manifest';

type Props = PropsOf<typeof manifest>;

const nameIsFree =
  (checkUrl: string): ValidatorFunction =>
  async (name: string, { signal }) => {
    const response = await fetch(`${checkUrl}?${new URLSearchParams({ name })}`, { signal });
    if (!response.ok) return 'CHECK_FAILED';
    const { free } = (await response.json()) as { free: boolean };
    return { isValid: free, errorKey: 'NAME_FREE', params: { name } };
  };

export default class UsernameComponent extends FieldElement<Props> {
  static define = { name: 'my-username', model: manifest.name, manifest };

  protected render({ content }: Props): void {
    const input = h('input', { class: 'box', autocomplete: 'username', autocapitalize: 'none', 'cl-element': 'input' });
    this.renderField(input, { validationMap: { NAME_FREE: nameIsFree(content.checkUrl) } });
  }
}
