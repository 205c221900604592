export {
  default,
  WcControlledElement,
  type CreateControlWithValidationOptionsI,
} from '@claspo/renderer/sdk/WcControlledElement';
