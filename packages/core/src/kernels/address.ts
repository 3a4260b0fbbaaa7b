declare const target: unique symbol;

/** A place in the kernels' memory that holds a T: an array of that type, or an object of the kernels' class of that name. */
export type Address<T> = number & { readonly [target]: T };

export interface Pointer<T> {
  readonly address: Address<T>;
}
