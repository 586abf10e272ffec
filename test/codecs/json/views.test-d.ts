import { expectTypeOf, it } from "vitest";
import { type Infer, optionalField, pickFields, pickMap, pickOption, pickVariants, s } from "../../../index.js";

it("infers the values of views", () => {
  const amount = pickFields({ amount: s.decimal });
  const view = pickFields({
    name: optionalField(s.string),
    loans: optionalField([amount]),
    loan: pickOption(amount),
    byId: pickMap(s.u64, amount),
    status: pickVariants({ Open: amount, Paid: [] }),
  });
  expectTypeOf<Infer<typeof view>>().toEqualTypeOf<{
    name: string | undefined;
    loans: { amount: string }[] | undefined;
    loan: { amount: string } | null;
    byId: Map<bigint, { amount: string }>;
    status: { variant: "Open"; value: { amount: string } } | { variant: "Paid" };
  }>();
});
