import { sourceOf } from '@claspo/common/choices/source';
import type { NodeProps } from '@claspo/common/document/types';
import { adoptStyles } from '@claspo/common/dom/adoptStyles';
import listStyles from '@claspo/common/dom/search/suggestions.css';
import { RemoteField } from '../choices/RemoteField';
import styles from '../choices/remoteField.css';
import type { WcControlledElement } from '../sdk/WcControlledElement';
import { guard } from '../widget/NodeContext';
import { registry } from '../widget/registry';
import { provide } from './provide';

/** Fetches the options of each choice field that has a `control.optionsSource`. */
export function installRemoteOptions(): void {
  const fields = new WeakMap<HTMLElement, RemoteField>();
  provide('optionFinder', (element) => fields.get(element)?.finder);

  const { bindField } = registry;
  registry.bindField = (host, root, context, control, options, signal) => {
    fields.get(host)?.follow(control, signal);
    return bindField(host, root, context, control, options, signal);
  };

  registry.extensions.push((element, context) => {
    const { hooks } = context;
    if (!hooks || !context.props.control?.options) return;
    let ownProps = context.props;
    let givenProps: NodeProps | undefined;
    let isStyled = false;

    /** On the canvas the props change, and with them perhaps the address. */
    const giveProps = (): void => {
      if (context.props !== givenProps) ownProps = context.props;
      const source = sourceOf(ownProps.control);
      if (JSON.stringify(source) !== JSON.stringify(fields.get(element)?.source)) {
        fields.get(element)?.stop();
        const redraw = (): void => context.hooks?.changed('props');
        if (source) fields.set(element, new RemoteField(element as WcControlledElement, source, redraw));
        else fields.delete(element);
      }
      givenProps = fields.get(element)?.propsFrom(ownProps) ?? ownProps;
      context.props = givenProps;
    };
    const drawn = (): void => {
      const field = fields.get(element);
      if (field && !isStyled) adoptStyles(element.getRootElement(), listStyles, styles);
      isStyled ||= !!field;
      field?.drawn();
    };

    giveProps();
    context.hooks = {
      connected() {
        hooks.connected();
        drawn();
      },
      disconnected() {
        fields.get(element)?.stop();
        hooks.disconnected();
      },
      changed(change) {
        if (change === 'props') giveProps();
        hooks.changed(change);
        guard(context, drawn);
      },
    };
  });
}
