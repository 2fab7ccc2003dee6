package org.sojourn.tests.formats.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.sojourn.tests.support.Fixtures.ask;
import static org.sojourn.tests.support.Fixtures.assertClose;
import static org.sojourn.tests.support.Fixtures.assertRefused;
import static org.sojourn.tests.support.Fixtures.assertSays;
import static org.sojourn.tests.support.Fixtures.processOf;
import static org.sojourn.tests.support.Fixtures.read;
import static org.sojourn.tests.support.Fixtures.source;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.core.Findings;
import org.sojourn.core.io.StudyFiles;
import org.sojourn.model.Study;

/** Laws in a table, as people and other programs write them. */
class LawSpellingTest {
  private static String table(String law) {
    return "from\tto\ttime\na\tb\t" + law;
  }

  /** The mean and the deviation are the closed forms of each family, written as formulas. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Exponential(λ=0.1)|10|10",
        "Exp(λ=0,1)|10|10",
        "T ~ Exp(MTBF = 250)|250|250",
        "exp(rate=2×10⁻³)|500|500",
        "exponential with mean 250|250|250",
        "rexp(1, 0.1)|10|10",
        "scipy.stats.expon(2, 5)|7|5",
        "np.random.exponential(5)|5|5",
        "Weibull(k=1, λ=900)|900|900",
        "Weibull(η=900; β=0,5)|1800|900 * sqrt(20)",
        "Weibull(β=1, η=900, γ=50)|950|900",
        "weibull shape=1 scale=7|7|7",
        "Weibull(shape 0.5, mean 2)|2|sqrt(20)",
        "weibull_min(c=1, loc=0, scale=9)|9|9",
        "dweibull(x, 1, 9)|9|9",
        "wblrnd(9, 1)|9|9",
        "gamma(shape=4, rate=0.8)|5|2.5",
        "Gamma(k=4, θ=3)|12|6",
        "rgamma(n, 4, 2)|2|1",
        "stats.gamma(a=4, scale=3)|12|6",
        "Gamma(mean=10, sd=1 + 1)|10|2",
        "Gamma(mean=10, cv=0.5)|10|5",
        "Erlang(k=4, λ=2)|2|1",
        "Erlang(n=4, mean=8)|8|4",
        "LogNormal(meanlog=1, sdlog=0.5)|exp(1.125)|exp(1.125) * sqrt(exp(0.25) - 1)",
        "Log-normal(µ=1, σ²=0.25)|exp(1.125)|exp(1.125) * sqrt(exp(0.25) - 1)",
        "lognorm(0.5, scale=exp(1))|exp(1.125)|exp(1.125) * sqrt(exp(0.25) - 1)",
        "np.random.lognormal(mean=1, sigma=0.5)|exp(1.125)|exp(1.125) * sqrt(exp(0.25) - 1)",
        "lognormal(mean=10, sd=4)|10|4",
        "lognormal(mean=3, EF=exp(1.6448536269514722))|3|3 * sqrt(exp(1) - 1)",
        "Normal(μ=480, σ=30)|480|30",
        "N(480, 30²)|480|30",
        "N(μ=480, σ²=900)|480|30",
        "norm(loc=480, scale=30)|480|30",
        "U[1, 3]|2|2 / sqrt(12)",
        "U(1,5; 3,5)|2.5|2 / sqrt(12)",
        "uniform(loc=1, scale=3)|2.5|3 / sqrt(12)",
        "Tri(1, 2, 6)|3|sqrt(21 / 18)",
        "Triangular(a=1, b=6, c=2)|3|sqrt(21 / 18)",
        "triang(c=0.2, loc=1, scale=5)|3|sqrt(21 / 18)",
        "const 2|2|0",
        "fixed: 2|2|0",
        "Pareto(α=3, xm=2)|3|sqrt(3)",
        "Rayleigh(σ=1)|sqrt(1.5707963267948966)|sqrt(2 - 1.5707963267948966)",
        "mixture(0.5, const 1, 0.5, Det(3))|2|1"
      })
  void aSpellingGivesItsLaw(String law, String mean, String deviation) {
    Study study = read(table(law));
    assertClose(ask(study, mean), ask(study, "mean_time_to(b)"), 1e-9);
    assertEquals(ask(study, deviation), ask(study, "time_deviation(b)"), 1e-6);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Weibull(2, 900)|weibull(shape=2, scale=900) or weibull(scale=2, shape=900)",
        "Weibull(α=900, β=2)|weibull(scale=900, shape=2)",
        "Weibull(β=2, λ=0.01)|ambiguous",
        "weibull_min(2, 900)|ambiguous",
        "Gamma(2, 3)|gamma(shape=2, scale=3) or gamma(shape=2, rate=3)",
        "gamma(alpha=2, beta=3)|gamma(shape=2, rate=3)",
        "Exp(0.001)|exponential(rate=0.001) or exponential(mean=0.001)",
        "Exponential(μ=4)|exponential(rate=4) or exponential(mean=4)",
        "Exp(MTTF=1,500)|without commas",
        "N(480, 30)|normal(mean=480, variance=30)",
        "lognormal(mean=1, sigma=0.5)|Name them",
        "lognormal(1, scale=0.5)|Name them",
        "triang(0.5, 1, 4)|triangular(c=0.5, loc=1, scale=4)"
      })
  void whereConventionsCollideTheNamesAreAskedFor(String law, String message) {
    assertRefused(() -> read(table(law)), message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"weibull(2, 900)", "gamma(2,3)", "normal(480, 30)"})
  void bareNumbersInOurOwnSpellingKeepTheirOrderWithAWarning(String law) {
    Findings warnings = new Findings();
    Study study = StudyFiles.read(source(table(law)), warnings).study();
    assertEquals(law, processOf(study).getArcs().get(0).getTime());
    assertSays(warnings.list().get(0).message(), "is read as", "Name the arguments");
  }
}
