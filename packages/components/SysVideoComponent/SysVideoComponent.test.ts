import { embedUrl } from './embedUrl';

const YOUTUBE = 'https://www.youtube-nocookie.com/embed/abcdefghi_1?autoplay=1';
const VIMEO = 'https://player.vimeo.com/video/123?autoplay=1&dnt=1';

test.each([
  ['https://www.youtube.com/watch?list=x&v=abcdefghi_1', YOUTUBE],
  ['https://youtu.be/abcdefghi_1?t=1m30s', `${YOUTUBE}&start=90`],
  ['https://m.youtube.com/shorts/abcdefghi_1/', YOUTUBE],
  ['https://vimeo.com/123', VIMEO],
  ['https://vimeo.com/123/0af9', `${VIMEO}&h=0af9`],
  ['https://player.vimeo.com/video/123?h=0af9', `${VIMEO}&h=0af9`],
  ['https://notyoutube.com/watch?v=abcdefghi_1', undefined],
  ['https://shop.example/film.mp4', undefined],
])('%s plays as %s', (link, player) => expect(embedUrl(new URL(link))).toBe(player));
