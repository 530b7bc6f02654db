import { IllegalStateException } from "../../lang/Throwable";
import { CompletableFuture } from "./CompletableFuture";

test("await runs the stages, and gives the value", async () => {
  expect(await CompletableFuture.supplyAsync(() => 20).thenApplyAsync((value) => value + 1)).toBe(21);
});

test("await throws the failure itself", async () => {
  const failure = new IllegalStateException("odd");
  await expect(CompletableFuture.failedFuture(failure).thenRun(() => {})).rejects.toBe(failure);
});
