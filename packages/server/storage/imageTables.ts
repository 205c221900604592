export interface ImageRow {
  /** The hash of what was uploaded, and an extension. */
  name: string;
  file_name: string;
  /** A `still` picture is scaled and cropped, an `animated` one only scaled, and a `fixed` one served as it is kept. */
  kind: 'still' | 'animated' | 'fixed';
  width: number;
  height: number;
  bytes: number;
  focus_x: number;
  focus_y: number;
  created_at: string;
}

/** One file in storage, at `images/<hash>/<file>`: the whole picture, or a copy in one size and format. */
export interface ImageFileRow {
  name: string;
  file: string;
  bytes: number;
}
