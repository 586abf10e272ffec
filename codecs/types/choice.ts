// How an option picks the type of a result, as in `{ off: A; on: B }[Choice<Option, true, "off", "on">]`.
//
// Wherever the compiler does not know the option, the usual result must stand: in `ReturnType`, in a function that
// implements the method, and when it compares two codecs, for which it uses `any`. A conditional type would stay open
// there, but an indexed one is resolved with the option's constraint, `Given`, which makes no choice.

/**
 * The value of any option. Its key marks one that is not known yet, also where that is passed on to another method.
 *
 * @hidden
 */
export type Given = { valueOf(): unknown; "~open"?: never } | undefined;

/**
 * The key `Chosen` if the `Option` is among the `Known`, and else `Usual`. The intersection keeps the compiler from
 * taking both branches for the constraint.
 *
 * @hidden
 */
export type Choice<Option, Known, Usual, Chosen> = Option extends unknown
  ? string & ("~open" extends keyof Option ? Usual : Option extends Known ? Chosen : Usual)
  : never;
