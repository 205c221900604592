/** The build of the pages puts the script's own address here. In a page from another bundler it is missing. */
declare const PAGE_SCRIPT_URL: string | undefined;

/** Empty, unless the server sits under a path such as `/forms`. Its scripts are at its root or in `chunks/`. */
function findServer(): string {
  if (typeof PAGE_SCRIPT_URL !== 'string') return '';
  const path = new URL(PAGE_SCRIPT_URL).pathname.replace(/(\/chunks)?\/[^/]*$/, '');
  return path && location.origin + path;
}

const server = findServer();

/** The address of one of the server's paths, such as `/api/widgets`. Any other address stays as it is. */
export const serverUrl = (path: string): string => (path.startsWith('/') ? server + path : path);
