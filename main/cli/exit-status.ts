/** A run was `wrong` or `failed`. */
export const EXIT_BAD_RUN = 1;
export const EXIT_BAD_INPUT = 2;
