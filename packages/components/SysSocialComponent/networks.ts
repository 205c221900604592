/** Each network's name and a line drawing that recalls it. */
export const NETWORKS: Record<string, [name: string, path: string]> = {
  instagram: [
    'Instagram',
    'M8 3h8a5 5 0 0 1 5 5v8a5 5 0 0 1-5 5H8a5 5 0 0 1-5-5V8a5 5 0 0 1 5-5M12 8a4 4 0 1 0 0 8 4 4 0 0 0 0-8M17 7h0',
  ],
  facebook: ['Facebook', 'M11 21V8a4 4 0 0 1 4-4h2M7 11h9'],
  x: ['X', 'M4 4h4l12 16h-4zM19 4l-5.5 6.3M5 20l5.5-6.3'],
  youtube: ['YouTube', 'M6 5h12a4 4 0 0 1 4 4v6a4 4 0 0 1-4 4H6a4 4 0 0 1-4-4V9a4 4 0 0 1 4-4M10 9l5 3-5 3z'],
  linkedin: ['LinkedIn', 'M5 10v10M5 5h0M11 10v10M11 14a4 4 0 0 1 8 0v6'],
  tiktok: ['TikTok', 'M10 12a4 4 0 1 0 4 4V3a6 6 0 0 0 6 6'],
  pinterest: ['Pinterest', 'm12 8-3 13M6 14a7 7 0 1 1 7 3c-1 0-2-.5-2.5-2'],
  telegram: ['Telegram', 'M21 4 3 11l6 3 9 6zM9 14l6-5'],
  whatsapp: ['WhatsApp', 'M3 21l1.3-4.5A9 9 0 1 1 7.5 19.8zM9 8.5c0 3 3 6 6.5 6.5'],
  email: ['', 'M3 5h18v14H3zM3 7l9 6 9-6'],
  website: ['', 'M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18c-5 5-5 13 0 18 5-5 5-13 0-18M3 12h18'],
};
