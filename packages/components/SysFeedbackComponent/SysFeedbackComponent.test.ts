import { describeInputContract } from '../testing/inputContract';
import Feedback from './SysFeedbackComponent';

describe('stars', () =>
  describeInputContract(Feedback, { answer: ({ find }) => find('[value="4"]').click(), value: 4 }));

describe('NPS, where zero is an answer', () =>
  describeInputContract(Feedback, {
    props: { control: { scale: 'nps' } },
    answer: ({ find }) => find('[value="0"]').click(),
    value: 0,
  }));
