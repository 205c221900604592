export { joinPrizes as default } from '../prizes/joinPrizes';
