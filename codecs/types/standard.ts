/** The `~standard` property of [Standard Schema v1](https://standardschema.dev). */
export interface StandardProps<T> {
  /** The version of the standard. */
  readonly version: 1;
  /** Always `"sbor-ts"`. */
  readonly vendor: string;
  /** Checks a value, and gives it as decoding would. */
  readonly validate: (
    value: unknown,
  ) =>
    | { readonly value: T; readonly issues?: undefined }
    | { readonly issues: readonly { readonly message: string; readonly path: readonly (string | number)[] }[] };
  /** For inference only: absent at run time. */
  readonly types?: { readonly input: T; readonly output: T } | undefined;
}
