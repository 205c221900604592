// What few manifests ask for, and the editor's first load does without. `shell/loadExtras.ts` lists what asks for it.
import type { Extras } from '../state/types';
import { addContrastSwitches } from './contrast/contrastSwitches';
import { keepReadable } from './contrast/keepReadable';
import iconSelect from './controls/iconSelect';
import multipleInputSize from './controls/multipleInputSize';
import viewSwitcher from './controls/viewSwitcher';
import './toolbar/SelectionExtras';

export const extras: Extras = {
  extendPane(api, manifests) {
    for (const register of [iconSelect, multipleInputSize, viewSwitcher]) register(api);
    addContrastSwitches(api, manifests);
  },
  afterCommand: keepReadable,
};
