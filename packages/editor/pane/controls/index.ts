import type { PaneExtension } from '../types';
import actions from './actions';
import alignment from './alignment';
import background from './background';
import borderRadius from './borderRadius';
import borders from './borders';
import boxShadow from './boxShadow';
import choiceForms from './choices';
import colorSelect from './colorSelect';
import conditions from './conditions';
import defaultOption from './defaultOption';
import fieldMapping from './fieldMapping';
import hoverAnimation from './hoverAnimation';
import image from './image';
import indentation from './indentation';
import inputLabel from './inputLabel';
import insertBlock from './insertBlock';
import list from './list';
import numberInput from './numberInput';
import object from './object';
import options from './options';
import select from './select';
import size from './size';
import toggle from './switch';
import textInput from './textInput';
import textParams from './textParams';
import validation from './validation';

/** Each is an extension, as a component's `<Name>.editor.ts` is. */
export const builtInControls: PaneExtension[] = [
  actions,
  alignment,
  background,
  borderRadius,
  borders,
  boxShadow,
  choiceForms,
  colorSelect,
  conditions,
  defaultOption,
  fieldMapping,
  hoverAnimation,
  image,
  indentation,
  inputLabel,
  insertBlock,
  list,
  numberInput,
  object,
  options,
  select,
  size,
  toggle,
  textInput,
  textParams,
  validation,
];
