export { PrintStream } from "./PrintStream";
