/** In ALTCHA's first format: find the number up to `maxnumber` for which SHA-256 of `salt + number` is `challenge`. */
export interface Challenge {
  challenge: string;
  maxnumber: number;
  salt: string;
  signature: string;
}

export interface Proof extends Omit<Challenge, 'maxnumber'> {
  number: number;
}
