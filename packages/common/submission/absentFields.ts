/** The key in a lead's `data` under which the browser lists the node ids of fields that failed to appear. */
export const ABSENT_FIELDS = '$absent';
