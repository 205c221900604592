/** Keys for `services.config.getConfig`. `PREVIEW` is true in the editor's preview, and `DEMO` is never set. */
export const PreviewMode = { DEMO: 'DEMO', PREVIEW: 'PREVIEW' } as const;

export default PreviewMode;
