export { holdsFiles } from './fileFields';
export { imageRoutes } from './imageRoutes';
export { openStorage, readStorageSettings } from './storage/openStorage';
export { createUploadTables, type UploadTables } from './table';
export { uploadRoutes } from './uploadRoutes';
export { Uploads } from './Uploads';
