// In every release. Other parts and components reach these modules through it and carry no copy, so a module that
// holds state, or that most components import, belongs here. Each export costs every visitor bytes.
export * from '@claspo/common/dom/adoptStyles';
export * from '@claspo/common/dom/h';
export * from '@claspo/common/dom/showMarkup';
export * from '@claspo/common/form/Form';
export * from '@claspo/common/form/FormControl';
export * from '@claspo/common/utils/Emitter';
export * from '@claspo/common/utils/objects';
export * from '@claspo/common/utils/safeUrl';
export * from '../form/checkFields';
export * from '../sdk/WcControlledElement';
export * from '../sdk/WcElement';
export * from '../widget/LiveWidget';
export * from '../widget/NodeContext';
export * from '../widget/registry';
export * from '../widget/renderNode';
