package org.sojourn.tests.waterway;

import static org.sojourn.tests.support.Fixtures.CHECKOUT;
import static org.sojourn.tests.support.Fixtures.read;
import static org.sojourn.tests.support.Fixtures.run;

import java.nio.file.Path;
import java.util.Map;
import org.sojourn.core.result.Result;
import org.sojourn.model.Study;

/** Traffic tables for tests. */
final class Waterways {
  static final String HEADER =
      "leg,leg length,course,ship type,ships per year,speed,length,breadth,offset,spread,crosses\n";

  static final String STRAIT =
      """
      strait,10,0,cargo,8000,14,180,28,150,200,
      strait,10,0,coaster,3000,9.5,90,14,400,300,
      strait,10,180,tanker,5000,12,230,40,250,260,
      """;

  static final String FERRIES =
      """
      route,3,80,ferry,6000,16,120,24,90,80,strait
      route,3,260,ferry,6000,16,120,24,90,80,
      """;

  static final Path SOUND =
      CHECKOUT.resolve("features/org.sojourn.waterway.feature/examples/sound-with-ferries.sojourn");

  private Waterways() {}

  static Study table(String rows) {
    return read(HEADER + rows);
  }

  static Result analysed(String rows) {
    return run("waterway", table(rows), Map.of());
  }
}
