export { Annotation } from "./Annotation";
export { Documented, ElementType, Inherited, Repeatable, Retention, RetentionPolicy, Target } from "./standard";
