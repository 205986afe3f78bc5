package app;

/** So small that a shrinker works out much of what the runtime's methods return. */
public final class Tiny {
  private Tiny() {}

  public static void main(String[] args) {
    IntIntMap map = new IntIntMap();
    map.put(1, 2);
    System.out.println(map.get(1) == 2 ? "ok" : "lost");
  }
}
