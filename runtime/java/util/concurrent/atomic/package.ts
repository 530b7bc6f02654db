export * from "./index";
export * from "../../../lang/reflect/fieldUpdaters";
