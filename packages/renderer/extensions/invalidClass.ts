import { registry } from '../widget/registry';

/** Gives the bound element the class `invalid` while its error shows. */
export function installInvalidClass(): void {
  const { bindField } = registry;
  registry.bindField = (host, root, context, control, options, signal) => {
    const field = bindField(host, root, context, control, options, signal);
    let isMarked = false;
    // Only at a change, since a component may set the class for reasons of its own.
    const mark = (isInvalid: boolean): void => {
      if (isInvalid !== isMarked) options.element?.classList.toggle('invalid', isInvalid);
      isMarked = isInvalid;
    };
    control.on('statusChanged', () => mark(control.touched && !!control.failure), signal);
    signal.addEventListener('abort', () => mark(false));
    return field;
  };
}
