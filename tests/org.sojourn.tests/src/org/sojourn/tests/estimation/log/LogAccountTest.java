package org.sojourn.tests.estimation.log;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.sojourn.tests.support.Fixtures.assertClose;
import static org.sojourn.tests.support.Fixtures.assertRefused;
import static org.sojourn.tests.support.Fixtures.assertSays;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.CharRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sojourn.tests.support.Logs;

/**
 * Every part of a log is used, named or refused. A semicolon here ends a row. The expected means
 * are those of the exponential law: all the time observed, over the number of holding times that
 * ended.
 */
class LogAccountTest {
  private static Logs.Estimated estimate(String log, String options) {
    List<String> all = new ArrayList<>(List.of("law", "exponential"));
    for (String option : options == null ? new String[0] : options.split(" ")) {
      all.addAll(List.of(option.split("=", 2)));
    }
    return Logs.estimate(log.replace(';', '\n'), all.toArray(String[]::new));
  }

  /** Holding times of 10, 30 and 20 hours, of which the second is censored. */
  @ParameterizedTest
  @CsvSource({
    "status, 1, 0,",
    "censored, 0, 1,",
    "Failure?, Y, N,",
    "event, T, F,",
    "Type, F, S,",
    "right_censored, False, True,",
    "Event observed, yes, no,",
    "cens, 0, 1, censored=cens",
    "cens, 1, 0, status=cens",
    "Finding, failed, running, status=Finding",
    "Finding, failed, running, censored=Finding"
  })
  void flagsTellWhichHoldingTimesEnded(
      String heading, String ended, String censored, String options) {
    String rows = ";#10," + ended + ";#30," + censored + ";#20," + ended;
    assertClose(
        30,
        estimate("from,to,hours," + heading + rows.replace("#", "a,b,"), options)
            .value("mean-holding-time", "a")
            .number(),
        1e-9);
    assertClose(
        30,
        estimate("hours," + heading + rows.replace("#", ""), options)
            .value("mean-holding-time", "working")
            .number(),
        1e-9);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "from,to,Duration (min);a,b,90|time-unit=hour|1.5",
        "from,to,DurationSec;a,b,7200|time-unit=hour|2",
        "from,to,Duration (1000 h);a,b,2|time-unit=hour|2000",
        "from,to,Duration [months];a,b,18|time-unit=year|1.5",
        "All times in minutes;from,to,duration;a,b,90|time-unit=hour|1.5",
        "Calls per day in day shifts, table 3 (d);from,to,duration;a,b,90|time-unit=hour|90",
        "from,to,hours,failure;a,b,9,1;b,a,2,0;a,b,5,1|ignore=failure|7",
        "from,to,hours,status;a,b,9,1;b,a,2,1;a,b,5,0||14",
        "from,to,Duration (mm:ss);a,b,10:30|time-unit=minute|10.5",
        "from,to,Duration (min);a,b,10:30||10.5",
        "Stops (mm:ss);from,to,duration;a,b,10:30|time-unit=minute|10.5",
        "from,to,duration;a,b,90 min;a,b,2.5 h||2",
        "from,to,duration,unit;a,b,1,days;a,b,6,hours||15",
        "from,to,duration,per;a,b,1,days;a,b,6,hours|duration-unit=per|15",
        "state,start (h),end (min);a,1,180;b,3,240||2",
        "time (s),state;0,a;7200,b|time-unit=hour|2",
        "timestamp,state;1700000000,a;1700007200,b|time-unit=hour|2",
        "timestamp,state;1700000000,a;1700007200,b|time-unit=hour dates=numbers|7200",
        "from,to,hours,count;a,b,2,3;a,c,10,1;a,b,99,0||4",
        "from,to,hours,n;a,b,2,3;a,c,10,1|count=n|4",
        "from,to,hours,n;a,b,2,3;a,c,10,1|ignore=n|6",
        "from,to,hours,Entry age (min);a,b,5,60;a,b,9,180||5",
        "from,to,hours;a,b,2;a,censored,3||5",
        "from,to,hours;a,b,2;a,-,3|map=-=censored|5",
        "from,to,hours;a,b,2;a,censored,3|map=censored=censored|2.5",
        "unit,time,state;A,0,a;A,10,censored;B,0,a;B,20,b||30",
        "from,to,hours;a,b,2;a,b,4;Total,,6||3",
        "state,hours;a,2;b,3;a,1;Total,6||3",
        "from,to,hours;a,total,2;total,a,4;a,partial,4||3",
        "id,from,to,time,status;1,a,b,5,1;1,a,b,5,0;1,a,b,5,1||7.5",
        "from,to,time,status;a,b,5,1;a,c,5,0;a,b,7,0;a,c,7,1||6",
        "from,to,start,end;a,b,0,5;a,b,0,5;a,b,0,2||4",
        "Date,Time (UTC),state;2024-01-13,06:00,a;2024-01-13,09:00,b||3",
        "state,from,to;a,20240113T0600,20240113T0900;b,20240113T0900,20240113T1000||3",
        "from,to,hours,Event;a,b,9,arrival;b,a,2,departure;a,b,5,arrival||7",
        "time,end,state;0,1,a;3,5,b;5,6,a||2",
        "unit,state,hours;A,a,0;A,b,8;A,a,9;A,b,21|time=hours|10",
        "state,time;a,100;b,5;a,80;b,7;a,120;b,3|duration=time|100"
      })
  void whatALogSaysIsUsed(String log, String options, double mean) {
    assertClose(mean, estimate(log, options).value("mean-holding-time", "a").number(), 1e-9);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "from,to,hours,CNSR;a,b,1,0;a,b,3,1|--censored CNSR",
        "from,to,hours,status;a,b,1,2;a,b,3,1|which stays are censored",
        "from,to,hours,Censored (0=yes);a,b,1,0;a,b,3,1|which stays are censored",
        "from,to,hours,Ausgefallen;a,b,1,ja;a,b,3,nein|--status Ausgefallen",
        "from,to,hours,remark;a,b,1,;b,a,3,still running at the end|--ignore remark",
        "0 = failed;from,to,hours,status;a,b,1,0;a,b,3,1|what 0 and 1 stand for",
        "from,to,hours,status,censored;a,b,1,1,0;a,b,3,1,1|disagree",
        "unit,state,hours,censored;A,a,2,0;A,b,3,1|a row for each stay with its next state",
        "from,to,hours,No. of pumps;a,b,1,4;b,a,3,2|how many stays",
        "hours,failed,Boards;5,yes,1;9,no,40;7,yes,2|--count Boards",
        "from,to,hours,failure;a,b,9,1;b,a,2,0;a,b,5,1|only mark some of the arcs",
        "from,to,hours,count;a,b,1,2.5|not a whole number",
        "from,to,hours,Age at purchase;a,b,9,4|left truncation",
        "from,to,hours,entry age;a,b,3,4|not between 0 and the duration",
        "id,start,stop,event;1,0,10,1;2,5,20,0|--entry start",
        "from,to,hours,Last inspection;a,b,9,4|--after and --before",
        "from,to,hours,minutes;a,b,1,30;b,a,2,0|or a part of it",
        "from,to,hours,hours;a,b,1,30|--ignore 4",
        "from,to,Duration (m);a,b,9|no unit of time that Sojourn knows",
        "from,to,Duration (hh.mm);a,b,1.30|do not go with",
        "from,to,duration;a,b,9;All durations are in minutes|says that times are in minutes",
        "from,to,hours;a,b,9;Ship: the Tern;a,b,3|amid the data",
        "state,hours;a,2;b,3;Total,9|may label a row of totals",
        "from,to,hours;a,b,2;a,none,3|none=censored",
        "from,to,hours;a,failed,2;a,running,3|running=censored",
        "unit,state,hours;A,a,0;A,b,8;A,a,9;A,b,21|running clock",
        "state,time;a,100;b,5;a,80;b,7;a,120;b,3|--duration time",
        "time,state;1700000000,a;1700007200,b|--dates unix",
        "time,state;0800,a;0930,b|times of day",
        "date,hour,state;2024-01-13,06:00,a;2024-01-14,18:00,b|time of day",
        "time,zone,state;2024-01-13 06:00,+1,a;2024-01-14 18:00,+2,b|time zone",
        "time,state,duration;0,a,2;30,b,1;33,a,4|disagrees with the time to the next row",
        "ship,trip,time,state;A,1,0,a;A,1,5,b;B,1,2,a|--unit \"ship,trip\""
      })
  void whatCouldChangeTheAnswerIsRefused(String log, String message) {
    assertRefused(() -> estimate(log, "time-unit=hour"), message);
  }

  @Property(tries = 100, seed = "18")
  void noColumnPassesUnnamed(
      @ForAll @CharRange(from = 'a', to = 'z') @StringLength(min = 5, max = 8) String heading,
      @ForAll @IntRange(max = 3) int shape) {
    String log =
        List.of(
                "time,state,#;0,a,x7;2,b,y",
                "from,to,hours,#;a,b,2,x7",
                "state,hours,#;a,2,x7;b,1,y",
                "lifetime,#;2,x7")
            .get(shape);
    assertSays(
        estimate(log.replace("#", heading), null).warnings(),
        "the column '" + heading + "' is not used");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "from,to,hours;a,b,2|max-gap=3",
        "from,to,hours;a,b,2|zone=UTC",
        "from,to,hours;a,b,2|dates=excel",
        "from,to,hours;a,b,2|loops=steps",
        "from,to,hours;a,b,2|seed=4",
        "from,to,hours;a,b,2|map=c=d",
        "lifetime;2|first-stay=drop",
        "time,state;2024-01-13,a;2024-01-14,b|dates=day-first",
        "time,state;2024-01-13T06:00Z,a;2024-01-14T06:00Z,b|zone=Europe/Oslo"
      })
  void anOptionWithoutEffectIsWarnedOf(String log, String option) {
    assertSays(
        estimate(log, option).warnings(), "--" + option.replaceFirst("=.*", ""), "no effect");
  }

  @Test
  void optionsThatActPassInSilence() {
    String warnings =
        estimate(
                "time,state;01/02/2024,a;02/02/2024,b;04/02/2024,a",
                "dates=day-first zone=UTC max-gap=99 first-stay=drop time-unit=day")
            .warnings();
    assertFalse(warnings.contains("no effect"), warnings);
  }

  @Test
  void anOptionThatCannotActIsNamed() {
    assertSays(estimate("from,to,hours;a,b,2", "staus=x").warnings(), "Did you mean 'status'?");
    assertRefused(() -> estimate("time,state,n;0,a,1;3,b,4", "count=n"), "--count has no effect");
  }

  @Test
  void fishingAndSteamingAreStates() {
    assertClose(
        3,
        estimate("time,state;0,S;2,F;5,S;9,F", null).value("mean-holding-time", "S").number(),
        1e-9);
  }

  @Test
  void inspectionsAreToldFromEvents() {
    assertSays(
        estimate("years,state;0,a;1,a;2,b;3,a;4,b;5,b", "time=years").warnings(), "panel data");
    assertEquals(
        "",
        estimate("time (h),state;0,a;9,b;11,a;30,b;31,a;38,b;42,a;60,b;63,a;70,b;72,a;80,a", null)
            .warnings());
  }
}
