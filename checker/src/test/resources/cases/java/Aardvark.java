/** Compiled before its users, so its fields are remembered after javac has lowered it. */
class Aardvark {
  static final Double HEIGHT = Math.abs(Members.WHEEL);
}
