// `node --import javashim/register main.ts`
import { installHooks } from "../run/installHooks";
import { parseOptions } from "./givenOptions";

installHooks({ options: parseOptions("JAVASHIM_OPTIONS", process.env.JAVASHIM_OPTIONS || "{}"), modules: {} });
