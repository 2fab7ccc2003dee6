package org.sojourn.tests.estimation.log;

import static org.sojourn.tests.support.Fixtures.assertClose;
import static org.sojourn.tests.support.Fixtures.assertRefused;
import static org.sojourn.tests.support.Logs.estimate;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.tests.support.Logs;

/** Each log has two rows, and the expected length is the difference of their times. */
class TimeSpellingTest {
  private static double hours(String from, String to, String... options) {
    return estimate("time\tstate\n" + from + "\ta\n" + to + "\tb", options)
        .value("mean-holding-time", "a")
        .number();
  }

  /** The other time is 2024-03-19 09:45, which is 25.5 hours after 08:15 on the 18th. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "Mon Mar 18 08:15:00 2024",
        "18 Mar 2024 0815 LT",
        "18 Mar 2024 0815 hrs",
        "0815 18 Mar 2024",
        "180815 MAR 24",
        "180815J MAR 2024",
        "20240318_081500",
        "20240318-0815",
        "2024-03-18_08-15-00",
        "2024_03_18_08_15_00",
        "2024:03:18 08:15:00",
        "18MAR2024:08:15:00",
        "18MAR24 0815",
        "2024-078 08:15",
        "2024-078T08:15:00",
        "18. März 2024 08:15 Uhr",
        "18 marca 2024 8:15",
        "18 de marzo de 2024 08:15",
        "18 mars 2024 08h15",
        "18-Mrz-2024 08:15",
        "Mar. 18, 2024 8:15 a.m.",
        "2024年3月18日 08:15",
        "2024-03-18 08:15:00:000",
        "18.03.2024 - 08:15",
        "18/03/2024 08:15 (LT)",
        "2024-03-18-08.15.00"
      })
  void timesWithoutAZoneAreRead(String spelling) {
    assertClose(25.5, hours(spelling, "2024-03-19 09:45"), 1e-9);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "180815Z MAR 24",
        "180815ZMAR24",
        "180915A MAR 24",
        "180315R MAR 24",
        "181815K MAR 24",
        "0815Z 18 MAR 2024",
        "0815 UTC 18 Mar 2024",
        "2024-03-18 09:15 CET",
        "2024-03-18 10:15 (EET)",
        "2024-03-18 04:15 EDT",
        "Mon Mar 18 09:15:00 CET 2024",
        "Mon Mar 18 08:15:00 UTC 2024",
        "Mon Mar 18 2024 09:15:00 GMT+0100 (Central European Standard Time)",
        "Mon, 18 Mar 2024 09:15:00 +0100",
        "18/Mar/2024:08:15:00 +0000",
        "2024-03-18 09:15 Europe/Warsaw",
        "2024-03-18T09:15+01:00[Europe/Warsaw]",
        "2024-03-18 13:45 (UTC+5:30)",
        "2024-03-18 09:15 UTC +1",
        "20240318T091500.000+0100"
      })
  void timesWithAZoneAreRead(String spelling) {
    assertClose(25.5, hours(spelling, "2024-03-19 09:45Z"), 1e-9);
  }

  @ParameterizedTest
  @CsvSource({"CET, CEST", "GMT, BST", "CST, CDT", "Europe/Oslo, Europe/Oslo"})
  void summerTimeTakesAnHourOff(String winter, String summer) {
    assertClose(23, hours("2024-03-30 12:00 " + winter, "2024-03-31 12:00 " + summer), 1e-9);
  }

  @Test
  void aNameOfSeveralZonesAmongOthersNeedsItsPlace() {
    assertRefused(
        () -> hours("2024-03-18 08:00 CST", "2024-03-18 08:00 CET"), "CST names several", "--zone");
    assertClose(
        7, hours("2024-03-18 08:00 CST", "2024-03-18 08:00 CET", "zone", "Asia/Shanghai"), 1e-9);
  }

  /** Six samples, 40 minutes apart, of which two each fall in the two passes of the hour. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theHourThatComesTwiceIsToldByTheOrderOfTheRows(boolean newestFirst) {
    List<String> rows =
        new ArrayList<>(List.of("01:10,a", "01:50,a", "02:30,a", "02:10,b", "02:50,b", "03:30,c"));
    if (newestFirst) {
      Collections.reverse(rows);
    }
    Logs.Estimated found =
        estimate(
            rows.stream()
                .collect(Collectors.joining("\n2024-10-27 ", "time,state\n2024-10-27 ", "")),
            "zone",
            "Europe/Warsaw",
            "time-unit",
            "minute");
    assertClose(120, found.value("mean-holding-time", "a").number(), 1e-9);
    assertClose(80, found.value("mean-holding-time", "b").number(), 1e-9);
  }

  @Property(tries = 100, seed = "20")
  void whatThePlatformWritesIsReadBack(
      @ForAll @IntRange(min = 0, max = 20_000_000) int minutes,
      @ForAll @IntRange(min = 0, max = 6) int style) {
    DateTimeFormatter format =
        List.of(
                DateTimeFormatter.ofPattern("EEE MMM ppd HH:mm:ss uuuu", Locale.US),
                DateTimeFormatter.ofPattern("ddHHmm'Z' MMM uu", Locale.US).withZone(ZoneOffset.UTC),
                DateTimeFormatter.ofPattern("uuuuMMdd_HHmmss"),
                DateTimeFormatter.ofPattern("uuuu-DDD HH:mm"),
                DateTimeFormatter.ofPattern("d. MMMM uuuu HH:mm", Locale.GERMAN),
                DateTimeFormatter.ofPattern("d MMM uuuu HH:mm", Locale.FRENCH),
                DateTimeFormatter.ofPattern("d MMMM uuuu HH:mm", Locale.forLanguageTag("pl")))
            .get(style);
    LocalDateTime start = LocalDateTime.of(1999, 12, 31, 23, 0);
    assertClose(
        (minutes + 1) / 60.0,
        hours(format.format(start), format.format(start.plusMinutes(minutes + 1))),
        1e-9);
  }
}
