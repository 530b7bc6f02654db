import { Exception, IllegalStateException, RuntimeException } from "../../lang/Throwable";

/** Carries what a task threw. */
export class ExecutionException extends Exception {
  protected static override readonly "~name": string = "java.util.concurrent.ExecutionException";
}

/** Carries what a stage threw. */
export class CompletionException extends RuntimeException {
  protected static override readonly "~name": string = "java.util.concurrent.CompletionException";
}

/** The task was cancelled, and has no result. */
export class CancellationException extends IllegalStateException {
  protected static override readonly "~name": string = "java.util.concurrent.CancellationException";
}

/** An executor cannot take the task. */
export class RejectedExecutionException extends RuntimeException {
  protected static override readonly "~name": string = "java.util.concurrent.RejectedExecutionException";
}

/** The time of a wait is up. */
export class TimeoutException extends Exception {
  protected static override readonly "~name": string = "java.util.concurrent.TimeoutException";
}
