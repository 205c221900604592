// The templates' pictures. Each is cropped to its place, so its subject keeps to the middle.
import { svg } from './svg';

const sparkle = (x: number, y: number, size: number, fill: string): string =>
  `<path transform='translate(${x} ${y}) scale(${size / 10})' d='M0-10Q1-1 10 0 1 1 0 10-1 1-10 0-1-1 0-10' fill='${fill}'/>`;

const sky = (from: string, to: string): string =>
  `<linearGradient id='s' x2='.4' y2='1'><stop stop-color='${from}'/><stop offset='1' stop-color='${to}'/></linearGradient>
  <path d='M0 0h600v600H0z' fill='url(#s)'/>`;

export const gift = svg(
  400,
  500,
  `${sky('$accent', '$accentDeep')}
  <g fill='$onAccent'><circle cx='200' cy='250' r='190' opacity='.06'/><circle cx='200' cy='250' r='135' opacity='.08'/></g>
  <g transform='rotate(-7 200 260)'>
  <rect x='135' y='245' width='130' height='84' rx='8' fill='$onAccent'/><path d='M135 245h130v17H135z' fill='$accent' opacity='.25'/>
  <rect x='123' y='217' width='154' height='34' rx='7' fill='$onAccent'/><path d='M188 217h24v112h-24z' fill='$accentAlt'/>
  <path d='M200 214c-14-44-62-44-50-14 5 11 28 14 50 14s45-3 50-14c12-30-36-30-50 14' fill='none' stroke='$onAccent' stroke-width='8' stroke-linejoin='round'/></g>
  ${sparkle(84, 205, 16, '$onAccent')}${sparkle(318, 290, 13, '$onAccent')}${sparkle(296, 130, 20, '$onAccent')}${sparkle(110, 385, 11, '$onAccent')}
  <g fill='$onAccent' opacity='.5'><circle cx='320' cy='200' r='5'/><circle cx='72' cy='300' r='6'/><circle cx='140' cy='110' r='5'/><circle cx='270' cy='400' r='7'/></g>`,
);

export const shoppingBags = svg(
  480,
  200,
  `${sky('$tintStrong', '$tint')}<circle cx='240' cy='190' r='165' fill='$accent' opacity='.12'/>
  <g fill='none' stroke='$text' stroke-width='5' stroke-linecap='round'>
  <g transform='rotate(9 300 130)'><path d='M266 88h76l8 130h-92z' fill='$accentDeep' stroke='none'/><path d='M286 88c0-36 36-36 36 0'/></g>
  <g transform='rotate(-6 210 130)'><path d='M158 70h108l10 150H148z' fill='$accent' stroke='none'/><path d='M186 70c0-50 52-50 52 0'/>
  <path d='M212 156c-44-28-16-58 0-34 16-24 44 6 0 34' fill='$onAccent' stroke='none'/></g></g>
  ${sparkle(104, 78, 14, '$accent')}${sparkle(384, 58, 17, '$accentAlt')}${sparkle(404, 136, 9, '$accent')}${sparkle(76, 142, 8, '$accentAlt')}`,
);

export const headphones = svg(
  400,
  500,
  `${sky('$tintStrong', '$tint')}
  <g fill='none' stroke='$accent'><circle cx='200' cy='250' r='140' opacity='.4'/><circle cx='200' cy='250' r='185' opacity='.25'/><circle cx='200' cy='250' r='235' opacity='.15'/></g>
  <g fill='none' stroke='$text' stroke-linecap='round'><path d='M126 280v-28a74 74 0 0 1 148 0v28' stroke-width='9'/><path d='M146 201a74 74 0 0 1 108 0' stroke-width='20'/></g>
  <g fill='$accentDeep'><rect x='108' y='262' width='34' height='56' rx='16'/><rect x='258' y='262' width='34' height='56' rx='16'/></g>
  <g fill='$accent'><rect x='126' y='250' width='34' height='80' rx='16'/><rect x='240' y='250' width='34' height='80' rx='16'/></g>
  <path d='M178 284v12m11-24v36m11-46v56m11-42v28m11-20v12' stroke='$accentText' stroke-width='5' stroke-linecap='round'/>`,
);

export const vases = svg(
  480,
  280,
  `<path d='M0 0h480v280H0z' fill='$tintStrong'/><path d='M150 230V120a90 90 0 0 1 180 0v110z' fill='$tint'/>
  <path d='M0 222h480v58H0z' fill='$accent' opacity='.3'/>
  <path d='M232 130q2-45 26-80M230 130q-4-30-26-52' fill='none' stroke='$text' stroke-width='2.5'/>
  <path d='M252 60q0-26 26-28 0 24-26 28M240 86q14-20 36-10-14 20-36 10M210 86q-26 0-30-24 26 0 30 24M238 84q-20-14-10-38 20 14 10 38' fill='$text'/>
  <path d='M216 120h30v18c44 22 34 74 10 96h-50c-24-22-34-74 10-96' fill='$accent'/>
  <path d='M190 178q41 12 82 0M192 192q39 12 78 0' fill='none' stroke='$onAccent' stroke-width='3'/>
  <path d='M126 150h18v26q16 8 16 26v32h-50v-32q0-18 16-26' fill='$accentDeep'/><path d='M296 196h84q-2 30-26 38h-32q-24-8-26-38' fill='$accentAlt'/>`,
);

const lamp = (x: number, y: number): string =>
  `<circle cx='${x}' cy='${y}' r='17' opacity='.18'/><circle cx='${x}' cy='${y}' r='7'/>`;

const glass = (transform: string): string =>
  `<g transform='${transform}'><path d='M-21-28h42c2 22-6 36-21 36s-23-14-21-36' fill='$onAccent' opacity='.45' stroke='none'/>
  <path d='M-17-62h34c8 40 4 70-17 70s-25-30-17-70M0 8v52m-20 2h40'/></g>`;

export const toast = svg(
  400,
  500,
  `${sky('$accentDeep', '$accent')}
  <g fill='none' stroke='$onAccent' opacity='.5'><path d='M0 40q200 130 400 10M0 390q200 90 400-10'/></g>
  <g fill='$onAccent'>${lamp(50, 75)}${lamp(125, 103)}${lamp(200, 114)}${lamp(275, 108)}${lamp(350, 83)}${lamp(80, 425)}${lamp(200, 437)}${lamp(320, 418)}</g>
  <g fill='none' stroke='$onAccent' stroke-width='4' stroke-linecap='round' stroke-linejoin='round'>
  ${glass('translate(166 268) rotate(14)')}${glass('translate(234 268) rotate(-14)')}<path d='M200 190v-14m-16 16-8-10m40 10 8-10'/></g>
  ${sparkle(84, 250, 12, '$onAccent')}${sparkle(320, 232, 15, '$onAccent')}`,
);

const balloon = (x: number, y: number, fill: string): string =>
  `<g transform='translate(${x} ${y})'><path d='M0 34q-10 25 0 45t0 60' fill='none' stroke='$text' opacity='.5'/>
  <path d='M0 32c-42-18-32-66 0-66s42 48 0 66l5 7H-5z' fill='${fill}'/><path d='M-16-10q2-11 11-14' fill='none' stroke='$onAccent' stroke-width='3' stroke-linecap='round' opacity='.6'/></g>`;

export const balloons = svg(
  400,
  130,
  `<path d='M0 0h400v130H0z' fill='$tintStrong'/>${balloon(152, 68, '$accentAlt')}${balloon(248, 72, '$accentDeep')}${balloon(200, 52, '$accent')}
  <g stroke-width='5' stroke-linecap='round'><path d='m52 36 8 8M322 96l9-5M94 100l-3 9' stroke='$accent'/><path d='m312 28-5 9M36 92l10-3m316-30 7 8' stroke='$accentAlt'/></g>
  ${sparkle(96, 52, 8, '$accent')}${sparkle(300, 62, 7, '$accent')}`,
);

export const guide = svg(
  400,
  500,
  `${sky('$tint', '$tintStrong')}<circle cx='200' cy='250' r='150' fill='$accent' opacity='.12'/>
  <rect x='160' y='176' width='118' height='152' rx='6' fill='$accentDeep' transform='rotate(9 220 250)'/>
  <g transform='rotate(-6 200 250)'><rect x='130' y='174' width='120' height='154' rx='6' fill='$accent'/>
  <g fill='none' stroke='$onAccent' stroke-linecap='round'><path d='M143 174v154' opacity='.4'/><path d='M164 204h62m-62 14h40' stroke-width='6'/>
  <path d='M196 306v-22c-26 0-30-16-30-28 20 0 30 10 30 28 0-24 10-38 32-38 0 22-10 36-32 38' stroke-width='3' stroke-linejoin='round'/></g></g>
  ${sparkle(90, 200, 14, '$accent')}${sparkle(318, 300, 11, '$accentAlt')}${sparkle(290, 120, 9, '$accent')}`,
);
