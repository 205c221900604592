/** Something that whoever runs the server can put right. Its message says how, and needs no stack. */
export class SetupError extends Error {
  override name = 'SetupError';
}
