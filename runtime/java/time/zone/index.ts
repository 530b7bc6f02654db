export { ZoneRulesException } from "../exceptions";
export { ZoneOffsetTransition } from "./ZoneOffsetTransition";
export { ZoneOffsetTransitionRule } from "./ZoneOffsetTransitionRule";
export { ZoneRules } from "./ZoneRules";
export { ZoneRulesProvider } from "./ZoneRulesProvider";
