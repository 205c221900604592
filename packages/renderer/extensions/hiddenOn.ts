import type { FormControl } from '@claspo/common/form/FormControl';
import { registry } from '../widget/registry';

/**
 * Hides a node on the device that `props.hiddenOn` names, and takes its fields out of the form there.
 * Only the open view follows a window that is resized or turned, so a step that was completed stays complete.
 */
export function installHiddenOn(): void {
  registry.extensions.push((element, context) => {
    const { widget, node, props, place, hooks } = context;
    if (!props.hiddenOn || !hooks || widget.options.config.mode === 'edit') return;

    const controls = new Set<FormControl>();
    let isLeftOut = props.hiddenOn === widget.environment;
    let failsConditions = false;
    const draw = (): boolean => element.toggleAttribute('hidden', isLeftOut || failsConditions);
    draw();
    // The node's conditions set `hidden` too, and must not bring back what the device leaves out.
    Object.defineProperty(element, 'hidden', {
      get: () => isLeftOut || failsConditions,
      set(hidden: boolean) {
        failsConditions = hidden;
        draw();
      },
    });

    context.place = {
      ...place,
      gate: {
        get available() {
          return !isLeftOut && (place.gate?.available ?? true);
        },
        cover(control) {
          controls.add(control);
          place.gate?.cover(control);
        },
      },
    };

    // A view that vanished under the visitor would leave an empty widget, so a view is judged once.
    if (widget.options.document.views.includes(node)) return;
    const followDevice = (): void => {
      const wasLeftOut = isLeftOut;
      if (widget.views[widget.viewIndex]?.contains(element)) isLeftOut = props.hiddenOn === widget.environment;
      if (isLeftOut === wasLeftOut) return;
      draw();
      for (const control of controls) control.place.group.announce(control.name);
    };
    widget.events.on('viewChanged', followDevice);
    context.hooks = {
      ...hooks,
      changed(change) {
        followDevice();
        hooks.changed(change);
      },
    };
  });
}
