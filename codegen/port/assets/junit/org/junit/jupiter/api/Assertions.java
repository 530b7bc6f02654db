package org.junit.jupiter.api;

import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.function.ThrowingSupplier;
import org.opentest4j.AssertionFailedError;

/** Every overload is here, so that a call means what it means on the JVM. */
public class Assertions {
  protected Assertions() {}

  public static void assertTrue(boolean condition) { Checks.equal(true, condition, null); }
  public static void assertTrue(boolean condition, String message) { Checks.equal(true, condition, message); }
  public static void assertTrue(boolean condition, Supplier<String> message) { Checks.equal(true, condition, message); }
  public static void assertTrue(BooleanSupplier condition) { Checks.equal(true, condition.getAsBoolean(), null); }
  public static void assertTrue(BooleanSupplier condition, String message) { Checks.equal(true, condition.getAsBoolean(), message); }
  public static void assertTrue(BooleanSupplier condition, Supplier<String> message) { Checks.equal(true, condition.getAsBoolean(), message); }
  public static void assertFalse(boolean condition) { Checks.equal(false, condition, null); }
  public static void assertFalse(boolean condition, String message) { Checks.equal(false, condition, message); }
  public static void assertFalse(boolean condition, Supplier<String> message) { Checks.equal(false, condition, message); }
  public static void assertFalse(BooleanSupplier condition) { Checks.equal(false, condition.getAsBoolean(), null); }
  public static void assertFalse(BooleanSupplier condition, String message) { Checks.equal(false, condition.getAsBoolean(), message); }
  public static void assertFalse(BooleanSupplier condition, Supplier<String> message) { Checks.equal(false, condition.getAsBoolean(), message); }

  public static void assertNull(Object actual) { Checks.equal(null, actual, null); }
  public static void assertNull(Object actual, String message) { Checks.equal(null, actual, message); }
  public static void assertNull(Object actual, Supplier<String> message) { Checks.equal(null, actual, message); }
  public static void assertNotNull(Object actual) { Checks.require(actual != null, "expected: not <null>", null); }
  public static void assertNotNull(Object actual, String message) { Checks.require(actual != null, "expected: not <null>", message); }
  public static void assertNotNull(Object actual, Supplier<String> message) { Checks.require(actual != null, "expected: not <null>", message); }
  public static void assertSame(Object expected, Object actual) { Checks.same(expected, actual, null); }
  public static void assertSame(Object expected, Object actual, String message) { Checks.same(expected, actual, message); }
  public static void assertSame(Object expected, Object actual, Supplier<String> message) { Checks.same(expected, actual, message); }
  public static void assertNotSame(Object unexpected, Object actual) { Checks.notSame(unexpected, actual, null); }
  public static void assertNotSame(Object unexpected, Object actual, String message) { Checks.notSame(unexpected, actual, message); }
  public static void assertNotSame(Object unexpected, Object actual, Supplier<String> message) { Checks.notSame(unexpected, actual, message); }

  public static void assertEquals(byte expected, byte actual) { Checks.equal(expected, actual, null); }
  public static void assertEquals(byte expected, byte actual, String message) { Checks.equal(expected, actual, message); }
  public static void assertEquals(byte expected, byte actual, Supplier<String> message) { Checks.equal(expected, actual, message); }
  public static void assertEquals(byte expected, Byte actual) { Checks.equal(expected, actual, null); }
  public static void assertEquals(byte expected, Byte actual, String message) { Checks.equal(expected, actual, message); }
  public static void assertEquals(byte expected, Byte actual, Supplier<String> message) { Checks.equal(expected, actual, message); }
  public static void assertEquals(Byte expected, byte actual) { Checks.equal(expected, actual, null); }
  public static void assertEquals(Byte expected, byte actual, String message) { Checks.equal(expected, actual, message); }
  public static void assertEquals(Byte expected, byte actual, Supplier<String> message) { Checks.equal(expected, actual, message); }
  public static void assertEquals(Byte expected, Byte actual) { Checks.equal(expected, actual, null); }
  public static void assertEquals(Byte expected, Byte actual, String message) { Checks.equal(expected, actual, message); }
  public static void assertEquals(Byte expected, Byte actual, Supplier<String> message) { Checks.equal(expected, actual, message); }
  public static void assertEquals(short expected, short actual) { Checks.equal(expected, actual, null); }
  public static void assertEquals(short expected, short actual, String message) { Checks.equal(expected, actual, message); }
  public static void assertEquals(short expected, short actual, Supplier<String> message) { Checks.equal(expected, actual, message); }
  public static void assertEquals(short expected, Short actual) { Checks.equal(expected, actual, null); }
  public static void assertEquals(short expected, Short actual, String message) { Checks.equal(expected, actual, message); }
  public static void assertEquals(short expected, Short actual, Supplier<String> message) { Checks.equal(expected, actual, message); }
  public static void assertEquals(Short expected, short actual) { Checks.equal(expected, actual, null); }
  public static void assertEquals(Short expected, short actual, String message) { Checks.equal(expected, actual, message); }
  public static void assertEquals(Short expected, short actual, Supplier<String> message) { Checks.equal(expected, actual, message); }
  public static void assertEquals(Short expected, Short actual) { Checks.equal(expected, actual, null); }
  public static void assertEquals(Short expected, Short actual, String message) { Checks.equal(expected, actual, message); }
  public static void assertEquals(Short expected, Short actual, Supplier<String> message) { Checks.equal(expected, actual, message); }
  public static void assertEquals(char expected, char actual) { Checks.equal(expected, actual, null); }
  public static void assertEquals(char expected, char actual, String message) { Checks.equal(expected, actual, message); }
  public static void assertEquals(char expected, char actual, Supplier<String> message) { Checks.equal(expected, actual, message); }
  public static void assertEquals(char expected, Character actual) { Checks.equal(expected, actual, null); }
  public static void assertEquals(char expected, Character actual, String message) { Checks.equal(expected, actual, message); }
  public static void assertEquals(char expected, Character actual, Supplier<String> message) { Checks.equal(expected, actual, message); }
  public static void assertEquals(Character expected, char actual) { Checks.equal(expected, actual, null); }
  public static void assertEquals(Character expected, char actual, String message) { Checks.equal(expected, actual, message); }
  public static void assertEquals(Character expected, char actual, Supplier<String> message) { Checks.equal(expected, actual, message); }
  public static void assertEquals(Character expected, Character actual) { Checks.equal(expected, actual, null); }
  public static void assertEquals(Character expected, Character actual, String message) { Checks.equal(expected, actual, message); }
  public static void assertEquals(Character expected, Character actual, Supplier<String> message) { Checks.equal(expected, actual, message); }
  public static void assertEquals(int expected, int actual) { Checks.equal(expected, actual, null); }
  public static void assertEquals(int expected, int actual, String message) { Checks.equal(expected, actual, message); }
  public static void assertEquals(int expected, int actual, Supplier<String> message) { Checks.equal(expected, actual, message); }
  public static void assertEquals(int expected, Integer actual) { Checks.equal(expected, actual, null); }
  public static void assertEquals(int expected, Integer actual, String message) { Checks.equal(expected, actual, message); }
  public static void assertEquals(int expected, Integer actual, Supplier<String> message) { Checks.equal(expected, actual, message); }
  public static void assertEquals(Integer expected, int actual) { Checks.equal(expected, actual, null); }
  public static void assertEquals(Integer expected, int actual, String message) { Checks.equal(expected, actual, message); }
  public static void assertEquals(Integer expected, int actual, Supplier<String> message) { Checks.equal(expected, actual, message); }
  public static void assertEquals(Integer expected, Integer actual) { Checks.equal(expected, actual, null); }
  public static void assertEquals(Integer expected, Integer actual, String message) { Checks.equal(expected, actual, message); }
  public static void assertEquals(Integer expected, Integer actual, Supplier<String> message) { Checks.equal(expected, actual, message); }
  public static void assertEquals(long expected, long actual) { Checks.equal(expected, actual, null); }
  public static void assertEquals(long expected, long actual, String message) { Checks.equal(expected, actual, message); }
  public static void assertEquals(long expected, long actual, Supplier<String> message) { Checks.equal(expected, actual, message); }
  public static void assertEquals(long expected, Long actual) { Checks.equal(expected, actual, null); }
  public static void assertEquals(long expected, Long actual, String message) { Checks.equal(expected, actual, message); }
  public static void assertEquals(long expected, Long actual, Supplier<String> message) { Checks.equal(expected, actual, message); }
  public static void assertEquals(Long expected, long actual) { Checks.equal(expected, actual, null); }
  public static void assertEquals(Long expected, long actual, String message) { Checks.equal(expected, actual, message); }
  public static void assertEquals(Long expected, long actual, Supplier<String> message) { Checks.equal(expected, actual, message); }
  public static void assertEquals(Long expected, Long actual) { Checks.equal(expected, actual, null); }
  public static void assertEquals(Long expected, Long actual, String message) { Checks.equal(expected, actual, message); }
  public static void assertEquals(Long expected, Long actual, Supplier<String> message) { Checks.equal(expected, actual, message); }
  public static void assertEquals(float expected, float actual) { Checks.equal(expected, actual, null); }
  public static void assertEquals(float expected, float actual, String message) { Checks.equal(expected, actual, message); }
  public static void assertEquals(float expected, float actual, Supplier<String> message) { Checks.equal(expected, actual, message); }
  public static void assertEquals(float expected, Float actual) { Checks.equal(expected, actual, null); }
  public static void assertEquals(float expected, Float actual, String message) { Checks.equal(expected, actual, message); }
  public static void assertEquals(float expected, Float actual, Supplier<String> message) { Checks.equal(expected, actual, message); }
  public static void assertEquals(Float expected, float actual) { Checks.equal(expected, actual, null); }
  public static void assertEquals(Float expected, float actual, String message) { Checks.equal(expected, actual, message); }
  public static void assertEquals(Float expected, float actual, Supplier<String> message) { Checks.equal(expected, actual, message); }
  public static void assertEquals(Float expected, Float actual) { Checks.equal(expected, actual, null); }
  public static void assertEquals(Float expected, Float actual, String message) { Checks.equal(expected, actual, message); }
  public static void assertEquals(Float expected, Float actual, Supplier<String> message) { Checks.equal(expected, actual, message); }
  public static void assertEquals(double expected, double actual) { Checks.equal(expected, actual, null); }
  public static void assertEquals(double expected, double actual, String message) { Checks.equal(expected, actual, message); }
  public static void assertEquals(double expected, double actual, Supplier<String> message) { Checks.equal(expected, actual, message); }
  public static void assertEquals(double expected, Double actual) { Checks.equal(expected, actual, null); }
  public static void assertEquals(double expected, Double actual, String message) { Checks.equal(expected, actual, message); }
  public static void assertEquals(double expected, Double actual, Supplier<String> message) { Checks.equal(expected, actual, message); }
  public static void assertEquals(Double expected, double actual) { Checks.equal(expected, actual, null); }
  public static void assertEquals(Double expected, double actual, String message) { Checks.equal(expected, actual, message); }
  public static void assertEquals(Double expected, double actual, Supplier<String> message) { Checks.equal(expected, actual, message); }
  public static void assertEquals(Double expected, Double actual) { Checks.equal(expected, actual, null); }
  public static void assertEquals(Double expected, Double actual, String message) { Checks.equal(expected, actual, message); }
  public static void assertEquals(Double expected, Double actual, Supplier<String> message) { Checks.equal(expected, actual, message); }
  public static void assertEquals(float expected, float actual, float delta) { Checks.equalWithin(expected, actual, delta, null); }
  public static void assertEquals(float expected, float actual, float delta, String message) { Checks.equalWithin(expected, actual, delta, message); }
  public static void assertEquals(float expected, float actual, float delta, Supplier<String> message) { Checks.equalWithin(expected, actual, delta, message); }
  public static void assertEquals(double expected, double actual, double delta) { Checks.equalWithin(expected, actual, delta, null); }
  public static void assertEquals(double expected, double actual, double delta, String message) { Checks.equalWithin(expected, actual, delta, message); }
  public static void assertEquals(double expected, double actual, double delta, Supplier<String> message) { Checks.equalWithin(expected, actual, delta, message); }
  public static void assertEquals(Object expected, Object actual) { Checks.equal(expected, actual, null); }
  public static void assertEquals(Object expected, Object actual, String message) { Checks.equal(expected, actual, message); }
  public static void assertEquals(Object expected, Object actual, Supplier<String> message) { Checks.equal(expected, actual, message); }

  public static void assertNotEquals(byte unexpected, byte actual) { Checks.notEqual(unexpected, actual, null); }
  public static void assertNotEquals(byte unexpected, byte actual, String message) { Checks.notEqual(unexpected, actual, message); }
  public static void assertNotEquals(byte unexpected, byte actual, Supplier<String> message) { Checks.notEqual(unexpected, actual, message); }
  public static void assertNotEquals(byte unexpected, Byte actual) { Checks.notEqual(unexpected, actual, null); }
  public static void assertNotEquals(byte unexpected, Byte actual, String message) { Checks.notEqual(unexpected, actual, message); }
  public static void assertNotEquals(byte unexpected, Byte actual, Supplier<String> message) { Checks.notEqual(unexpected, actual, message); }
  public static void assertNotEquals(Byte unexpected, byte actual) { Checks.notEqual(unexpected, actual, null); }
  public static void assertNotEquals(Byte unexpected, byte actual, String message) { Checks.notEqual(unexpected, actual, message); }
  public static void assertNotEquals(Byte unexpected, byte actual, Supplier<String> message) { Checks.notEqual(unexpected, actual, message); }
  public static void assertNotEquals(Byte unexpected, Byte actual) { Checks.notEqual(unexpected, actual, null); }
  public static void assertNotEquals(Byte unexpected, Byte actual, String message) { Checks.notEqual(unexpected, actual, message); }
  public static void assertNotEquals(Byte unexpected, Byte actual, Supplier<String> message) { Checks.notEqual(unexpected, actual, message); }
  public static void assertNotEquals(short unexpected, short actual) { Checks.notEqual(unexpected, actual, null); }
  public static void assertNotEquals(short unexpected, short actual, String message) { Checks.notEqual(unexpected, actual, message); }
  public static void assertNotEquals(short unexpected, short actual, Supplier<String> message) { Checks.notEqual(unexpected, actual, message); }
  public static void assertNotEquals(short unexpected, Short actual) { Checks.notEqual(unexpected, actual, null); }
  public static void assertNotEquals(short unexpected, Short actual, String message) { Checks.notEqual(unexpected, actual, message); }
  public static void assertNotEquals(short unexpected, Short actual, Supplier<String> message) { Checks.notEqual(unexpected, actual, message); }
  public static void assertNotEquals(Short unexpected, short actual) { Checks.notEqual(unexpected, actual, null); }
  public static void assertNotEquals(Short unexpected, short actual, String message) { Checks.notEqual(unexpected, actual, message); }
  public static void assertNotEquals(Short unexpected, short actual, Supplier<String> message) { Checks.notEqual(unexpected, actual, message); }
  public static void assertNotEquals(Short unexpected, Short actual) { Checks.notEqual(unexpected, actual, null); }
  public static void assertNotEquals(Short unexpected, Short actual, String message) { Checks.notEqual(unexpected, actual, message); }
  public static void assertNotEquals(Short unexpected, Short actual, Supplier<String> message) { Checks.notEqual(unexpected, actual, message); }
  public static void assertNotEquals(char unexpected, char actual) { Checks.notEqual(unexpected, actual, null); }
  public static void assertNotEquals(char unexpected, char actual, String message) { Checks.notEqual(unexpected, actual, message); }
  public static void assertNotEquals(char unexpected, char actual, Supplier<String> message) { Checks.notEqual(unexpected, actual, message); }
  public static void assertNotEquals(char unexpected, Character actual) { Checks.notEqual(unexpected, actual, null); }
  public static void assertNotEquals(char unexpected, Character actual, String message) { Checks.notEqual(unexpected, actual, message); }
  public static void assertNotEquals(char unexpected, Character actual, Supplier<String> message) { Checks.notEqual(unexpected, actual, message); }
  public static void assertNotEquals(Character unexpected, char actual) { Checks.notEqual(unexpected, actual, null); }
  public static void assertNotEquals(Character unexpected, char actual, String message) { Checks.notEqual(unexpected, actual, message); }
  public static void assertNotEquals(Character unexpected, char actual, Supplier<String> message) { Checks.notEqual(unexpected, actual, message); }
  public static void assertNotEquals(Character unexpected, Character actual) { Checks.notEqual(unexpected, actual, null); }
  public static void assertNotEquals(Character unexpected, Character actual, String message) { Checks.notEqual(unexpected, actual, message); }
  public static void assertNotEquals(Character unexpected, Character actual, Supplier<String> message) { Checks.notEqual(unexpected, actual, message); }
  public static void assertNotEquals(int unexpected, int actual) { Checks.notEqual(unexpected, actual, null); }
  public static void assertNotEquals(int unexpected, int actual, String message) { Checks.notEqual(unexpected, actual, message); }
  public static void assertNotEquals(int unexpected, int actual, Supplier<String> message) { Checks.notEqual(unexpected, actual, message); }
  public static void assertNotEquals(int unexpected, Integer actual) { Checks.notEqual(unexpected, actual, null); }
  public static void assertNotEquals(int unexpected, Integer actual, String message) { Checks.notEqual(unexpected, actual, message); }
  public static void assertNotEquals(int unexpected, Integer actual, Supplier<String> message) { Checks.notEqual(unexpected, actual, message); }
  public static void assertNotEquals(Integer unexpected, int actual) { Checks.notEqual(unexpected, actual, null); }
  public static void assertNotEquals(Integer unexpected, int actual, String message) { Checks.notEqual(unexpected, actual, message); }
  public static void assertNotEquals(Integer unexpected, int actual, Supplier<String> message) { Checks.notEqual(unexpected, actual, message); }
  public static void assertNotEquals(Integer unexpected, Integer actual) { Checks.notEqual(unexpected, actual, null); }
  public static void assertNotEquals(Integer unexpected, Integer actual, String message) { Checks.notEqual(unexpected, actual, message); }
  public static void assertNotEquals(Integer unexpected, Integer actual, Supplier<String> message) { Checks.notEqual(unexpected, actual, message); }
  public static void assertNotEquals(long unexpected, long actual) { Checks.notEqual(unexpected, actual, null); }
  public static void assertNotEquals(long unexpected, long actual, String message) { Checks.notEqual(unexpected, actual, message); }
  public static void assertNotEquals(long unexpected, long actual, Supplier<String> message) { Checks.notEqual(unexpected, actual, message); }
  public static void assertNotEquals(long unexpected, Long actual) { Checks.notEqual(unexpected, actual, null); }
  public static void assertNotEquals(long unexpected, Long actual, String message) { Checks.notEqual(unexpected, actual, message); }
  public static void assertNotEquals(long unexpected, Long actual, Supplier<String> message) { Checks.notEqual(unexpected, actual, message); }
  public static void assertNotEquals(Long unexpected, long actual) { Checks.notEqual(unexpected, actual, null); }
  public static void assertNotEquals(Long unexpected, long actual, String message) { Checks.notEqual(unexpected, actual, message); }
  public static void assertNotEquals(Long unexpected, long actual, Supplier<String> message) { Checks.notEqual(unexpected, actual, message); }
  public static void assertNotEquals(Long unexpected, Long actual) { Checks.notEqual(unexpected, actual, null); }
  public static void assertNotEquals(Long unexpected, Long actual, String message) { Checks.notEqual(unexpected, actual, message); }
  public static void assertNotEquals(Long unexpected, Long actual, Supplier<String> message) { Checks.notEqual(unexpected, actual, message); }
  public static void assertNotEquals(float unexpected, float actual) { Checks.notEqual(unexpected, actual, null); }
  public static void assertNotEquals(float unexpected, float actual, String message) { Checks.notEqual(unexpected, actual, message); }
  public static void assertNotEquals(float unexpected, float actual, Supplier<String> message) { Checks.notEqual(unexpected, actual, message); }
  public static void assertNotEquals(float unexpected, Float actual) { Checks.notEqual(unexpected, actual, null); }
  public static void assertNotEquals(float unexpected, Float actual, String message) { Checks.notEqual(unexpected, actual, message); }
  public static void assertNotEquals(float unexpected, Float actual, Supplier<String> message) { Checks.notEqual(unexpected, actual, message); }
  public static void assertNotEquals(Float unexpected, float actual) { Checks.notEqual(unexpected, actual, null); }
  public static void assertNotEquals(Float unexpected, float actual, String message) { Checks.notEqual(unexpected, actual, message); }
  public static void assertNotEquals(Float unexpected, float actual, Supplier<String> message) { Checks.notEqual(unexpected, actual, message); }
  public static void assertNotEquals(Float unexpected, Float actual) { Checks.notEqual(unexpected, actual, null); }
  public static void assertNotEquals(Float unexpected, Float actual, String message) { Checks.notEqual(unexpected, actual, message); }
  public static void assertNotEquals(Float unexpected, Float actual, Supplier<String> message) { Checks.notEqual(unexpected, actual, message); }
  public static void assertNotEquals(double unexpected, double actual) { Checks.notEqual(unexpected, actual, null); }
  public static void assertNotEquals(double unexpected, double actual, String message) { Checks.notEqual(unexpected, actual, message); }
  public static void assertNotEquals(double unexpected, double actual, Supplier<String> message) { Checks.notEqual(unexpected, actual, message); }
  public static void assertNotEquals(double unexpected, Double actual) { Checks.notEqual(unexpected, actual, null); }
  public static void assertNotEquals(double unexpected, Double actual, String message) { Checks.notEqual(unexpected, actual, message); }
  public static void assertNotEquals(double unexpected, Double actual, Supplier<String> message) { Checks.notEqual(unexpected, actual, message); }
  public static void assertNotEquals(Double unexpected, double actual) { Checks.notEqual(unexpected, actual, null); }
  public static void assertNotEquals(Double unexpected, double actual, String message) { Checks.notEqual(unexpected, actual, message); }
  public static void assertNotEquals(Double unexpected, double actual, Supplier<String> message) { Checks.notEqual(unexpected, actual, message); }
  public static void assertNotEquals(Double unexpected, Double actual) { Checks.notEqual(unexpected, actual, null); }
  public static void assertNotEquals(Double unexpected, Double actual, String message) { Checks.notEqual(unexpected, actual, message); }
  public static void assertNotEquals(Double unexpected, Double actual, Supplier<String> message) { Checks.notEqual(unexpected, actual, message); }
  public static void assertNotEquals(float unexpected, float actual, float delta) { Checks.notEqualWithin(unexpected, actual, delta, null); }
  public static void assertNotEquals(float unexpected, float actual, float delta, String message) { Checks.notEqualWithin(unexpected, actual, delta, message); }
  public static void assertNotEquals(float unexpected, float actual, float delta, Supplier<String> message) { Checks.notEqualWithin(unexpected, actual, delta, message); }
  public static void assertNotEquals(double unexpected, double actual, double delta) { Checks.notEqualWithin(unexpected, actual, delta, null); }
  public static void assertNotEquals(double unexpected, double actual, double delta, String message) { Checks.notEqualWithin(unexpected, actual, delta, message); }
  public static void assertNotEquals(double unexpected, double actual, double delta, Supplier<String> message) { Checks.notEqualWithin(unexpected, actual, delta, message); }
  public static void assertNotEquals(Object unexpected, Object actual) { Checks.notEqual(unexpected, actual, null); }
  public static void assertNotEquals(Object unexpected, Object actual, String message) { Checks.notEqual(unexpected, actual, message); }
  public static void assertNotEquals(Object unexpected, Object actual, Supplier<String> message) { Checks.notEqual(unexpected, actual, message); }

  public static void assertArrayEquals(boolean[] expected, boolean[] actual) { Checks.equalArrays(expected, actual, null, null); }
  public static void assertArrayEquals(boolean[] expected, boolean[] actual, String message) { Checks.equalArrays(expected, actual, null, message); }
  public static void assertArrayEquals(boolean[] expected, boolean[] actual, Supplier<String> message) { Checks.equalArrays(expected, actual, null, message); }
  public static void assertArrayEquals(byte[] expected, byte[] actual) { Checks.equalArrays(expected, actual, null, null); }
  public static void assertArrayEquals(byte[] expected, byte[] actual, String message) { Checks.equalArrays(expected, actual, null, message); }
  public static void assertArrayEquals(byte[] expected, byte[] actual, Supplier<String> message) { Checks.equalArrays(expected, actual, null, message); }
  public static void assertArrayEquals(short[] expected, short[] actual) { Checks.equalArrays(expected, actual, null, null); }
  public static void assertArrayEquals(short[] expected, short[] actual, String message) { Checks.equalArrays(expected, actual, null, message); }
  public static void assertArrayEquals(short[] expected, short[] actual, Supplier<String> message) { Checks.equalArrays(expected, actual, null, message); }
  public static void assertArrayEquals(char[] expected, char[] actual) { Checks.equalArrays(expected, actual, null, null); }
  public static void assertArrayEquals(char[] expected, char[] actual, String message) { Checks.equalArrays(expected, actual, null, message); }
  public static void assertArrayEquals(char[] expected, char[] actual, Supplier<String> message) { Checks.equalArrays(expected, actual, null, message); }
  public static void assertArrayEquals(int[] expected, int[] actual) { Checks.equalArrays(expected, actual, null, null); }
  public static void assertArrayEquals(int[] expected, int[] actual, String message) { Checks.equalArrays(expected, actual, null, message); }
  public static void assertArrayEquals(int[] expected, int[] actual, Supplier<String> message) { Checks.equalArrays(expected, actual, null, message); }
  public static void assertArrayEquals(long[] expected, long[] actual) { Checks.equalArrays(expected, actual, null, null); }
  public static void assertArrayEquals(long[] expected, long[] actual, String message) { Checks.equalArrays(expected, actual, null, message); }
  public static void assertArrayEquals(long[] expected, long[] actual, Supplier<String> message) { Checks.equalArrays(expected, actual, null, message); }
  public static void assertArrayEquals(float[] expected, float[] actual) { Checks.equalArrays(expected, actual, null, null); }
  public static void assertArrayEquals(float[] expected, float[] actual, String message) { Checks.equalArrays(expected, actual, null, message); }
  public static void assertArrayEquals(float[] expected, float[] actual, Supplier<String> message) { Checks.equalArrays(expected, actual, null, message); }
  public static void assertArrayEquals(double[] expected, double[] actual) { Checks.equalArrays(expected, actual, null, null); }
  public static void assertArrayEquals(double[] expected, double[] actual, String message) { Checks.equalArrays(expected, actual, null, message); }
  public static void assertArrayEquals(double[] expected, double[] actual, Supplier<String> message) { Checks.equalArrays(expected, actual, null, message); }
  public static void assertArrayEquals(Object[] expected, Object[] actual) { Checks.equalArrays(expected, actual, null, null); }
  public static void assertArrayEquals(Object[] expected, Object[] actual, String message) { Checks.equalArrays(expected, actual, null, message); }
  public static void assertArrayEquals(Object[] expected, Object[] actual, Supplier<String> message) { Checks.equalArrays(expected, actual, null, message); }
  public static void assertArrayEquals(float[] expected, float[] actual, float delta) { Checks.equalArrays(expected, actual, (double) delta, null); }
  public static void assertArrayEquals(float[] expected, float[] actual, float delta, String message) { Checks.equalArrays(expected, actual, (double) delta, message); }
  public static void assertArrayEquals(float[] expected, float[] actual, float delta, Supplier<String> message) { Checks.equalArrays(expected, actual, (double) delta, message); }
  public static void assertArrayEquals(double[] expected, double[] actual, double delta) { Checks.equalArrays(expected, actual, delta, null); }
  public static void assertArrayEquals(double[] expected, double[] actual, double delta, String message) { Checks.equalArrays(expected, actual, delta, message); }
  public static void assertArrayEquals(double[] expected, double[] actual, double delta, Supplier<String> message) { Checks.equalArrays(expected, actual, delta, message); }
  public static void assertIterableEquals(Iterable<?> expected, Iterable<?> actual) { Checks.equalIterables(expected, actual, "", null); }
  public static void assertIterableEquals(Iterable<?> expected, Iterable<?> actual, String message) { Checks.equalIterables(expected, actual, "", message); }
  public static void assertIterableEquals(Iterable<?> expected, Iterable<?> actual, Supplier<String> message) { Checks.equalIterables(expected, actual, "", message); }

  public static <T> T assertInstanceOf(Class<T> type, Object actual) { return Checks.instanceOf(type, actual, null); }
  public static <T> T assertInstanceOf(Class<T> type, Object actual, String message) { return Checks.instanceOf(type, actual, message); }
  public static <T> T assertInstanceOf(Class<T> type, Object actual, Supplier<String> message) { return Checks.instanceOf(type, actual, message); }
  public static <T extends Throwable> T assertThrows(Class<T> type, Executable action) { return Checks.thrownBy(action, type, false, null); }
  public static <T extends Throwable> T assertThrows(Class<T> type, Executable action, String message) { return Checks.thrownBy(action, type, false, message); }
  public static <T extends Throwable> T assertThrows(Class<T> type, Executable action, Supplier<String> message) { return Checks.thrownBy(action, type, false, message); }
  public static <T extends Throwable> T assertThrowsExactly(Class<T> type, Executable action) { return Checks.thrownBy(action, type, true, null); }
  public static <T extends Throwable> T assertThrowsExactly(Class<T> type, Executable action, String message) { return Checks.thrownBy(action, type, true, message); }
  public static <T extends Throwable> T assertThrowsExactly(Class<T> type, Executable action, Supplier<String> message) { return Checks.thrownBy(action, type, true, message); }
  public static void assertDoesNotThrow(Executable action) { Checks.completes(action, null); }
  public static void assertDoesNotThrow(Executable action, String message) { Checks.completes(action, message); }
  public static void assertDoesNotThrow(Executable action, Supplier<String> message) { Checks.completes(action, message); }
  public static <T> T assertDoesNotThrow(ThrowingSupplier<T> action) { return Checks.resultOf(action, null); }
  public static <T> T assertDoesNotThrow(ThrowingSupplier<T> action, String message) { return Checks.resultOf(action, message); }
  public static <T> T assertDoesNotThrow(ThrowingSupplier<T> action, Supplier<String> message) { return Checks.resultOf(action, message); }

  public static void assertTimeout(Duration limit, Executable action) { Timing.run(limit, action, false, null); }
  public static void assertTimeout(Duration limit, Executable action, String message) { Timing.run(limit, action, false, message); }
  public static void assertTimeout(Duration limit, Executable action, Supplier<String> message) { Timing.run(limit, action, false, message); }
  public static <T> T assertTimeout(Duration limit, ThrowingSupplier<T> action) { return Timing.resultOf(limit, action, false, null); }
  public static <T> T assertTimeout(Duration limit, ThrowingSupplier<T> action, String message) { return Timing.resultOf(limit, action, false, message); }
  public static <T> T assertTimeout(Duration limit, ThrowingSupplier<T> action, Supplier<String> message) { return Timing.resultOf(limit, action, false, message); }
  public static void assertTimeoutPreemptively(Duration limit, Executable action) { Timing.run(limit, action, true, null); }
  public static void assertTimeoutPreemptively(Duration limit, Executable action, String message) { Timing.run(limit, action, true, message); }
  public static void assertTimeoutPreemptively(Duration limit, Executable action, Supplier<String> message) { Timing.run(limit, action, true, message); }
  public static <T> T assertTimeoutPreemptively(Duration limit, ThrowingSupplier<T> action) { return Timing.resultOf(limit, action, true, null); }
  public static <T> T assertTimeoutPreemptively(Duration limit, ThrowingSupplier<T> action, String message) { return Timing.resultOf(limit, action, true, message); }
  public static <T> T assertTimeoutPreemptively(Duration limit, ThrowingSupplier<T> action, Supplier<String> message) { return Timing.resultOf(limit, action, true, message); }
  public static void assertLinesMatch(List<String> expected, List<String> actual) { Lines.match(expected, actual, null); }
  public static void assertLinesMatch(List<String> expected, List<String> actual, String message) { Lines.match(expected, actual, message); }
  public static void assertLinesMatch(List<String> expected, List<String> actual, Supplier<String> message) { Lines.match(expected, actual, message); }
  public static void assertLinesMatch(Stream<String> expected, Stream<String> actual) { Lines.match(expected.toList(), actual.toList(), null); }
  public static void assertLinesMatch(Stream<String> expected, Stream<String> actual, String message) { Lines.match(expected.toList(), actual.toList(), message); }
  public static void assertLinesMatch(Stream<String> expected, Stream<String> actual, Supplier<String> message) { Lines.match(expected.toList(), actual.toList(), message); }

  public static void assertAll(Executable... actions) { Checks.all(null, actions); }
  public static void assertAll(Collection<Executable> actions) { Checks.all(null, actions.iterator()); }
  public static void assertAll(Stream<Executable> actions) { Checks.all(null, actions.iterator()); }
  public static void assertAll(String heading, Executable... actions) { Checks.all(heading, actions); }
  public static void assertAll(String heading, Collection<Executable> actions) { Checks.all(heading, actions.iterator()); }
  public static void assertAll(String heading, Stream<Executable> actions) { Checks.all(heading, actions.iterator()); }

  public static <V> V fail() { throw new AssertionFailedError(); }
  public static <V> V fail(String message) { throw new AssertionFailedError(message); }
  public static <V> V fail(Supplier<String> message) { throw new AssertionFailedError(message.get()); }
  public static <V> V fail(Throwable cause) { throw new AssertionFailedError(null, cause); }
  public static <V> V fail(String message, Throwable cause) { throw new AssertionFailedError(message, cause); }
}
