/**
 * Gives the compiler a place to infer type parameters from, and asks nothing of the argument. The compiler infers
 * from both branches, and then takes the second.
 */
export type InferFrom<Place, Parameter> = [Parameter] extends [Parameter] ? unknown : Place
