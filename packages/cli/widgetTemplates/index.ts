import type { Template } from '@claspo/common/api/types';
import { callBack, customOrder, twoStep } from './enquiries';
import { exitSurvey, feedbackButton, nps } from './feedback';
import { giftBoxes, scratchCard, uniqueCoupon, wheelOfFortune } from './games';
import { announcement, event, newCollection } from './news';
import { holidayQuiz } from './quiz';
import { abandonedBasket, backInStock, discount, freeShipping, giftFinder, preOrder, seasonalSale } from './sales';
import { welcomeOffer } from './welcomeOffer';
import { birthdayClub, emailThenPhone, footerSignUp, lockedGuide, signUpBar } from './subscribers';

/** In the gallery's order. */
export const COMPOSED_TEMPLATES: Template[] = [
  emailThenPhone,
  discount,
  welcomeOffer,
  wheelOfFortune,
  abandonedBasket,
  event,
  preOrder,
  feedbackButton,
  scratchCard,
  giftBoxes,
  uniqueCoupon,
  seasonalSale,
  freeShipping,
  newCollection,
  birthdayClub,
  footerSignUp,
  signUpBar,
  lockedGuide,
  backInStock,
  holidayQuiz,
  giftFinder,
  announcement,
  nps,
  exitSurvey,
  twoStep,
  customOrder,
  callBack,
];
