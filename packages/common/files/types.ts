import { isRecord } from '../utils/objects';

/** One item of a `files` answer. */
export interface Attachment {
  name: string;
  /** In bytes. */
  size?: number;
  type?: string;
  /** Set for a file that this server holds. */
  id?: string;
  /** Set for a file that is held elsewhere: what the field's own endpoint called it. */
  ref?: string;
  /** A signature on its way to the server: the picture as a `data:` address. No stored lead has it. */
  data?: string;
  /** Set for a required file that was erased before its lead arrived. Only its name is left. */
  expired?: true;
}

/** In pixels, as the image is shown. They do not apply to other files. */
export interface Dimensions {
  minWidth?: number | null;
  maxWidth?: number | null;
  minHeight?: number | null;
  maxHeight?: number | null;
  width?: number | null;
  height?: number | null;
  /** Width to height: `16:9`, `2/3` or `1.5`. */
  ratio?: string | number | null;
}

export type Endpoint = string | { url?: string; method?: string };

/** `props.control.files`. How many files is said by `validation.minItems` and `validation.maxItems`. */
export interface FileSettings {
  multiple?: boolean;
  /** Extensions, media types and groups such as `image/*`, separated by commas. Empty accepts all. */
  accept?: string;
  minKilobytes?: number | null;
  maxMegabytes?: number | null;
  dimensions?: Dimensions;
  uploadOn?: 'choice' | 'button' | 'submit';
  /** Takes the files in place of this server. */
  uploadEndpoint?: Endpoint;
  removeEndpoint?: Endpoint;
  /** Sent to both endpoints with each request. */
  params?: Record<string, string> | { name: string; value: string }[];
  /** Removing a file makes no request. */
  softRemove?: boolean;
}

/** What is known of a file when its limits are checked. */
export interface FileFacts {
  name: string;
  size: number;
  type: string;
  width?: number | null;
  height?: number | null;
}

export const isFileList = (value: unknown): value is Attachment[] =>
  Array.isArray(value) && value.every((item) => isRecord(item) && typeof item.name === 'string');

/** A stored answer may hold its `ref` as a number. */
export function describeFile({ name, ref, expired }: Attachment): string {
  if (expired) return `${name} (expired)`;
  return ref && String(ref) !== name ? `${name} (${ref})` : name;
}

export const endpointUrl = (endpoint: Endpoint | undefined): string | undefined =>
  (typeof endpoint === 'string' ? endpoint : endpoint?.url) || undefined;
