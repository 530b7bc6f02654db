/** Modifiers, as bits. Those that a class file has too keep its values (JVMS 4.6). */
export const Flag = {
  public: 0x1,
  private: 0x2,
  protected: 0x4,
  static: 0x8,
  final: 0x10,
  synchronized: 0x20,
  volatile: 0x40,
  transient: 0x80,
  native: 0x100,
  abstract: 0x400,
  strictfp: 0x800,
  default: 0x1000,
  sealed: 0x2000,
  "non-sealed": 0x4000,
} as const;

export type Modifier = keyof typeof Flag;
