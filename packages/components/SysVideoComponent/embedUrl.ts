const YOUTUBE_ID = /^[\w-]{11}$/;

/** `90`, `90s` or `1m30s`. */
function startSeconds(time: string): number {
  const [, hours = 0, minutes = 0, seconds = 0] = /^(?:(\d+)h)?(?:(\d+)m)?(\d+)?/.exec(time) ?? [];
  return +hours * 3600 + +minutes * 60 + +seconds;
}

/** The cookie-free player for a YouTube or Vimeo link in any of its forms; nothing for other addresses. */
export function embedUrl({ hostname, pathname, searchParams: query }: URL): string | undefined {
  if (/(^|\.)(youtube(-nocookie)?\.com|youtu\.be)$/.test(hostname)) {
    const id = query.get('v') ?? pathname.split('/').findLast(Boolean) ?? '';
    const start = startSeconds(query.get('t') ?? query.get('start') ?? '');
    if (YOUTUBE_ID.test(id))
      return `https://www.youtube-nocookie.com/embed/${id}?autoplay=1${start ? `&start=${start}` : ''}`;
  }
  if (/(^|\.)vimeo\.com$/.test(hostname)) {
    // An unlisted video has a second, secret part.
    const [, id, secret = query.get('h')] = /\/(\d+)(?:\/([\da-f]+))?\/?$/.exec(pathname) ?? [];
    if (id)
      return `https://player.vimeo.com/video/${id}?autoplay=1&dnt=1${secret ? `&h=${encodeURIComponent(secret)}` : ''}`;
  }
}
