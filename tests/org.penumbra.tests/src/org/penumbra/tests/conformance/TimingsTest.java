package org.penumbra.tests.conformance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.penumbra.conformance.Timings;
import org.penumbra.log.EventLog;
import org.penumbra.log.LogReader;
import org.penumbra.log.Progress;
import org.penumbra.log.ReadOptions;
import org.penumbra.model.NetLabels;
import org.penumbra.model.hybridnet.HybridNet;
import org.penumbra.refine.LinkedLog;
import org.penumbra.tests.support.Samples;

class TimingsTest {
  private static EventLog log(String csv) throws IOException {
    InputStream in = new ByteArrayInputStream(csv.getBytes(StandardCharsets.UTF_8));
    return LogReader.of(ReadOptions.DEFAULT)
        .keepingTimes()
        .read(in, "log.csv", Progress.NONE)
        .log();
  }

  @Test
  void tokensOfFittingCasesWaitInPlacesAndInformalArcsGetDelays() throws IOException {
    HybridNet net = Samples.net("a>b b=c");
    Timings.annotate(
        net,
        log(
            """
        case,activity,time
        1,a,2025-01-01 10:00
        1,b,2025-01-01 10:01
        1,c,2025-01-01 11:01
        2,a,2025-01-01 10:00
        2,b,2025-01-01 10:02
        3,a,2025-01-01 10:00
        3,b,2025-01-01 10:09
        4,a,2025-01-01 10:00
        4,a,2025-01-01 11:00
        4,b,2025-01-01 12:00
        """));
    assertEquals(
        "Median 2 min, mean 4 min, of 3", NetLabels.text(net.getPlaces().get(0).getWaiting()));
    assertEquals(
        "Median 1.0 h, mean 1.0 h, of 1", NetLabels.text(net.getInformalArcs().get(0).getDelay()));
  }

  @Test
  void aLogWithoutTimesLeavesTheNetWithoutThem() throws IOException {
    HybridNet net = Samples.net("a>b b=c");
    Timings.annotate(net, log("case,activity\n1,a\n1,b\n1,c\n"));
    assertFalse(LinkedLog.showsTimes(net));
  }
}
