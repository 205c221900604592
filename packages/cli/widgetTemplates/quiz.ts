// A quiz whose answers are pictures and buttons, each of which leads to the next step.
import { mapValues } from '@claspo/common/utils/mapValues';
import {
  body,
  button,
  eyebrow,
  goBack,
  note,
  picture,
  quietButton,
  subscribe,
  title,
  withProps,
  type Block,
} from './kit/blocks';
import { email, field, options, required, unlabelled } from './kit/fields';
import { corners } from './kit/styles';
import { svg } from './kit/svg';
import { template } from './kit/template';
import { card, done, progress, softly } from './kit/views';

const scene = (shapes: string): string => svg(200, 150, `<path d='M0 0h200v150H0z' fill='$tintStrong'/>${shapes}`);

const pine = (x: number, y: number, scale: number, fill: string): string =>
  `<path transform='translate(${x} ${y}) scale(${scale})' d='M0-62l15 24H8l14 20h-9L28 4H3v12h-6V4h-25l15-22h-9l14-20h-7z' fill='${fill}'/>`;

const SCENES: Record<string, string> = {
  coast: scene(`
    <circle cx='62' cy='70' r='28' fill='$surface'/>
    <path d='M0 84h200v66H0z' fill='$accentAlt'/>
    <path d='M0 108q25-10 50 0t50 0t50 0t50 0v42H0z' fill='$accent'/>
    <path d='M0 132q25-10 50 0t50 0t50 0t50 0v18H0z' fill='$accentDeep'/>
    <path d='M140 30v54h-32zM145 44l22 40h-22z' fill='$surface'/>
    <path d='M108 88h64l-11 12h-43z' fill='$accentDeep'/>
    <path d='M44 93h36M52 99h20' stroke='$surface' stroke-width='2.5' stroke-linecap='round'/>`),
  mountains: scene(`
    <circle cx='160' cy='38' r='16' fill='$surface'/>
    <path d='M80 130l68-72 52 54v38H80z' fill='$accentAlt'/>
    <path d='M0 116l76-88 92 122H0z' fill='$accent'/>
    <path d='M76 28l25 33-14-6-9 12-9-13-19 4z' fill='$surface'/>
    <path d='M0 132q50-22 100-4t100-6v28H0z' fill='$accentDeep'/>`),
  city: scene(`
    <circle cx='40' cy='42' r='18' fill='$surface'/>
    <path d='M0 150V88h22V74h26v30h64V58h28v20h34V62h26v88z' fill='$accentAlt'/>
    <path d='M58 150V52l18-26 18 26v98zM128 150V96a20 20 0 0 1 40 0v54z' fill='$accent'/>
    <path d='M0 150v-32h24v-14h34v22h38v-16h36v18h36v-20h32v42z' fill='$accentDeep'/>
    <circle cx='76' cy='62' r='8' fill='$surface'/>
    <path d='M70 82v36M82 82v36M142 96v22M154 96v22M35 114v24M47 114v24M108 120v22M120 120v22' stroke='$surface' stroke-width='4' stroke-dasharray='6 6'/>`),
  forest: scene(`
    <circle cx='104' cy='44' r='20' fill='$surface'/>
    <path d='M0 108q60-34 110-10t90-8v60H0z' fill='$accentAlt'/>
    ${pine(62, 104, 0.9, '$accent')}${pine(142, 102, 0.8, '$accent')}
    <path d='M0 128q100-22 200 0v22H0z' fill='$accentDeep'/>
    ${pine(26, 116, 1.3, '$accentDeep')}${pine(176, 116, 1.2, '$accentDeep')}
    <path d='M102 98l24 32H78z' fill='$surface'/><path d='M102 112l8 18H94z' fill='$accent'/>`),
};

const STEPS = 4;
const WIDTH = 460;

const step = (number: number, label: string, ...children: Block[]): Block =>
  card(
    { id: `${label.toLowerCase()}-step`, label, width: WIDTH, style: softly },
    eyebrow(`Step ${number} of ${STEPS}`),
    progress(number, STEPS),
    ...children,
  );

/** The step's heading asks the question, so the field's label is for screen readers. */
function question(name: string, text: string, labels: Record<string, string>, layout: string): Block[] {
  const pictured = mapValues(options(labels).options ?? {}, (option) => ({ ...option, image: SCENES[option.id] }));
  const choices = field(
    'RadioGroup',
    name,
    { label: text, layout, nextOnPick: true },
    { ...required, options: pictured },
  );
  return [title(text), unlabelled(choices)];
}

const result = (place: string, heading: string): Block[] =>
  [picture(SCENES[place] ?? '', { height: '190px', overflow: 'hidden', ...corners() }), title(heading)].map((block) =>
    withProps(block, { conditions: [['place', place]] }),
  );

export const holidayQuiz = template(
  'holiday-quiz',
  {
    name: 'Picture quiz',
    description: 'Three one-tap questions with pictures and buttons, then an email and a result.',
    goal: 'sales',
    layout: 'DETACHED',
    look: {
      accent: '#0f766e',
      text: '#10292a',
      surface: '#fffefb',
      radius: 14,
      fonts: ['fraunces', 'dm-sans'],
      title: { fontWeight: '600' },
    },
  },
  step(
    1,
    'Place',
    ...question(
      'place',
      'Where would you rather wake up?',
      { coast: 'By the sea', mountains: 'In the mountains', city: 'In an old town', forest: 'Among the trees' },
      'pictures',
    ),
  ),
  step(
    2,
    'Company',
    ...question(
      'company',
      'Who is coming along?',
      { alone: 'Only me', partner: 'My partner', friends: 'Friends', family: 'The whole family' },
      'buttons',
    ),
    quietButton('Back', goBack),
  ),
  step(
    3,
    'Length',
    ...question(
      'length',
      'How long can you get away?',
      { weekend: 'A weekend', week: 'A week', longer: 'Two weeks or more' },
      'buttons',
    ),
    quietButton('Back', goBack),
  ),
  step(
    4,
    'Email',
    title('Your trip is ready'),
    body('See your match, and get three ideas for it by email.'),
    email(),
    button('Show my match', subscribe(STEPS)),
    note('You can unsubscribe at any time.'),
    quietButton('Back', goBack),
  ),
  card(
    { id: 'thanks', label: 'Result', width: WIDTH, style: softly },
    ...result('coast', 'Slow days on the coast'),
    ...result('mountains', 'A hut above the clouds'),
    ...result('city', 'Cafés and cobbled streets'),
    ...result('forest', 'A cabin in the woods'),
    body('Three ideas for your trip will reach you within a day.'),
    done(),
  ),
);
