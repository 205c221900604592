import { isFileList } from '@claspo/common/files/types';
import type { FieldRules } from '@claspo/common/validation/types';

export const FILE_NAME = 'signature.png';

const rules: FieldRules = {
  // Code that sets it may give the picture's `data:` address alone.
  parse: (value) => (typeof value === 'string' ? [{ name: FILE_NAME, data: value }] : value),
  check(value) {
    const isOnePicture =
      isFileList(value) &&
      value.length === 1 &&
      value.every(({ id, data }) => id || /^data:image\/(png|jpeg);/.test(String(data)));
    return isOnePicture ? undefined : 'INVALID';
  },
};

export default rules;
