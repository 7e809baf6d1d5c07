/** An error whose message is complete as it stands. It ends one statement. */
export class Refusal extends Error {}

/** A limit was passed. It ends the whole job. */
export class TooMuch extends Refusal {}
