import dev.plumbline.annotations.*;
import java.util.*;

public class Vendor {
  public static final @Unit("ft") double LIMIT = 3;
  public @Unit("ft") double[][] grid;

  public interface Sensor {
    @Unit("ft") double range(@Unit("ft") double limit);
  }

  public static class Plain implements Sensor {
    @Override
    public double range(double limit) { return limit; }
  }

  public static class Log extends ArrayList<@Unit("ft") Double> {}

  public class Inner {
    public Inner(@Unit("ft") double reach) {}
  }

  public record Reading(int id, @Unit("ft") double height) {}

  @Frame("$F")
  public record Point(@Frame("$F") double x) {}

  public Map<String, ? extends List<@Unit("ft") double[]>> nested() { return Map.of(); }
  public void set(long id, @Unit("ft") double height) {}
  public void all(@Unit("ft") double... heights) {}
}
