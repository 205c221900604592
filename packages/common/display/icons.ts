/** For a launcher or a teaser: outlines on a square of 24. */
export const BUTTON_ICONS = {
  chat: 'M5 4h14a2 2 0 0 1 2 2v9a2 2 0 0 1-2 2H9l-5 4v-4.3A2 2 0 0 1 3 15V6a2 2 0 0 1 2-2',
  mail: 'M3 5h18v14H3zM3 7l9 6 9-6',
  gift: 'M3 8h18v4H3zM5 12v9h14v-9M12 8v13M12 8C10 1 4 4 8 8M12 8c2-7 8-4 4 0',
  percent: 'M19 5 5 19M7 4.5a2.5 2.5 0 1 0 .01 0M17 14.5a2.5 2.5 0 1 0 .01 0',
  bell: 'M4 17h16l-2-3V9A6 6 0 0 0 6 9v5zM10 21h4',
  star: 'm12 3 2.8 5.8 6.2.9-4.5 4.4 1.1 6.3-5.6-3-5.6 3 1.1-6.3L3 9.7l6.2-.9z',
  help: 'M12 2a10 10 0 1 0 .01 0M9 9.5a3 3 0 1 1 4.5 2.5c-1 .6-1.5 1-1.5 2M12 17.5v.01',
};
