// Host names and IPv4 addresses (RFC 2396, 3.2.2), and IPv6 addresses (RFC 2373, 2.2).
import type { int } from "../../../primitives";
import type { Scanner } from "./Scanner";

/** Reads the host that begins at `start`, and gives its end. */
export function readHost(scanner: Scanner, start: int, end: int): int {
  if (start < end && scanner.text[start] === "[") return readBracketed(scanner, start + 1, end);
  const address = scanner.text.slice(start, scanner.until(":", start, end));
  return ipv4Bytes(address) ? start + address.length : readName(scanner, start, end);
}

/** Undefined for anything but four decimal bytes with dots between them. */
export function ipv4Bytes(text: string): int[] | undefined {
  const bytes = /^\d+(\.\d+){3}$/.test(text) ? text.split(".").map(Number) : undefined;
  return bytes?.every((value) => value < 256) ? bytes : undefined;
}

function readName(scanner: Scanner, start: int, end: int): int {
  const reject = (index: int): never => scanner.fail("Illegal character in hostname", index);
  let [at, lastLabel] = [start, -1];
  for (let next; (next = scanner.after(/^[a-z\d][a-z\d-]*/i, at, end)) > at;) {
    if (scanner.text[next - 1] === "-") reject(next - 1);
    [lastLabel, at] = [at, scanner.after(/^\./, next, end)];
    if (at === next) break;
  }
  if (at < end && scanner.text[at] !== ":") reject(at);
  if (lastLabel < 0) scanner.fail("Expected hostname", start);
  if (lastLabel > start && /\d/.test(scanner.text[lastLabel])) reject(lastLabel);
  return at;
}

function readBracketed(scanner: Scanner, start: int, end: int): int {
  const close = scanner.until("]", start, end);
  if (close === start || close === end) scanner.fail("Expected closing bracket for IPv6 address", close);
  const percent = scanner.until("%", start + 1, close);
  checkIpv6(scanner, start, scanner.text[start] === "%" ? close : percent);
  if (percent + 1 === close) scanner.fail("scope id expected");
  if (percent < close) scanner.take("scope id", /^[\w.]*/, percent + 1, close);
  return close + 1;
}

function checkIpv6(scanner: Scanner, start: int, end: int): void {
  let [at, size] = [start, 0];
  const skip = (pattern: RegExp): boolean => {
    const from = at;
    return (at = scanner.after(pattern, at, end)) > from;
  };
  /** Digits before a dot are no group: they begin an IPv4 address. */
  const readGroups = (): boolean => {
    const first = at;
    for (let pattern = /^[\da-f]+(?![\da-f.])/i, from = at; skip(pattern); from = at + 1) {
      if (at - from > 4) scanner.fail("IPv6 hexadecimal digit sequence too long", from);
      size += 2;
      pattern = /^:[\da-f]+(?![\da-f.])/i;
      if (scanner.after(/^:(?![:\da-f])/i, at, end) > at) scanner.fail("Expected digits for an IPv6 address", at + 1);
    }
    return at > first;
  };
  const readIpv4 = (expected: string): void => {
    if (at === end || scanner.after(/^[\d.]+/, at, end) < end) scanner.fail(`Expected ${expected}`, at);
    for (let count = 0; count < 4; count++) {
      const from = count === 0 || skip(/^\./) ? at : -1;
      const isByte = from >= 0 && skip(/^\d+/) && Number(scanner.text.slice(from, at)) < 256;
      if (!isByte) scanner.fail("Malformed IPv4 address", from < 0 ? at : from);
    }
    if (at < end) scanner.fail("Malformed IPv4 address", at);
    size += 4;
  };
  const hasHead = readGroups();
  const isCompressed = skip(/^::/);
  if (isCompressed && at < end && !readGroups()) readIpv4("hex digits or IPv4 address");
  else if (isCompressed && skip(/^:/)) readIpv4("hex digits or IPv4 address");
  else if (!isCompressed && hasHead && skip(/^:/)) readIpv4("IPv4 address");
  if (at < end) scanner.fail("Malformed IPv6 address", start);
  if (size > 16) scanner.fail("IPv6 address too long", start);
  if (!isCompressed && size < 16) scanner.fail("IPv6 address too short", start);
  if (isCompressed && size === 16) scanner.fail("Malformed IPv6 address", start);
}
