import { asFunction } from "../../../../conversion/asFunction";

/** As `asFunction`, but null stays null. Most collectors refuse it only when they come to call it. */
export const asFunctionOrNull: typeof asFunction = (value, method) => (value && asFunction(value, method))!;
