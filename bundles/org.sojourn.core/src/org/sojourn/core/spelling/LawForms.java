package org.sojourn.core.spelling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.sojourn.core.formula.FormulaException;
import org.sojourn.math.Digits;
import org.sojourn.math.law.Weibull;

/**
 * The sets of names that can mean only one law of a family, each with that law in Sojourn's terms.
 * Names that books use in two ways, such as α and β of a Weibull law, are in no set.
 */
final class LawForms {
  /**
   * One way to give a law.
   *
   * @param slots for each argument the names that it may have; the first may go without one if its
   *     names include the empty one
   */
  private record Form(String family, List<List<String>> slots, Function<List<String>, String> law) {
    Optional<String> apply(WrittenCall call) {
      List<String> labels = call.labels();
      List<Integer> places =
          slots.stream()
              .map(
                  names ->
                      IntStream.range(0, labels.size())
                          .filter(i -> names.contains(labels.get(i)))
                          .filter(i -> i == 0 || !labels.get(i).isEmpty())
                          .findFirst()
                          .orElse(-1))
              .distinct()
              .toList();
      return places.contains(-1) || places.size() != slots.size() || labels.size() != slots.size()
          ? Optional.empty()
          : Optional.of(law.apply(places.stream().map(call.values()::get).toList()));
    }
  }

  private static final List<Form> FORMS = new ArrayList<>();
  private static final Pattern SLOT = Pattern.compile("\\$(\\d)");
  private static final String MEAN = "mean,average,avg,meantime,mttf,mtbf,mttr";
  private static final String SD = "sd,std,stdev,stddev,standarddeviation,deviation";
  private static final String VARIANCE = "var,variance,sigma2";
  private static final String RATE = "rate,lambda,failurerate,repairrate,intensity";
  private static final String LEAST = "min,minimum,low,lower,left,from";
  private static final String MOST = "max,maximum,high,upper,right,to";
  private static final String LOG_MEAN = "mu,meanlog,logmean,mulog";
  private static final String LOG_SD = "sigma,sdlog,logsd,sigmalog,s,shape";

  /** The 95% point of the standard normal law, by which an error factor is defined. */
  private static final String Z95 = "1.6448536269514722";

  static {
    add("exponential(rate=$1)", RATE);
    add("exponential(mean=$1)", MEAN + ",scale,theta");

    String shape = ",shape,k,beta,c,m,alpha,a,b,slope";
    add("weibull(shape=$1, scale=$2)", shape, "scale,eta,theta,characteristiclife");
    add("weibull(shape=$1, scale=$2)", "k", "lambda,c");
    add("weibull(shape=$1, scale=$2)", "shape", "alpha,beta");
    FORMS.add(form("weibull", LawForms::weibullOfMean, shape, MEAN));

    String order = ",shape,k,alpha,a,n,r,stages,phases,order";
    add("gamma(shape=$1, scale=$2)", order, "scale,theta");
    add("gamma(shape=$1, scale=1/$2)", order, RATE);
    add("gamma(shape=$1, scale=$2/$1)", order, MEAN);
    add("gamma(shape=($1/$2)^2, scale=$2^2/$1)", MEAN, SD);
    add("gamma(shape=$1^2/$2, scale=$2/$1)", MEAN, VARIANCE);
    add("gamma(shape=1/$2^2, scale=$1*$2^2)", MEAN, "cv");
    add("erlang(stages=$1, rate=$2)", order, RATE);
    add("erlang(stages=$1, rate=1/$2)", order, "scale,theta");
    add("erlang(stages=$1, rate=$1/$2)", order, MEAN);

    add("lognormal(mu=$1, sigma=$2)", "," + LOG_MEAN, LOG_SD);
    add("lognormal(mu=$1, sigma=sqrt($2))", LOG_MEAN, "sigma2");
    add("lognormal(mu=log($2), sigma=$1)", LOG_SD, "median,scale");
    add("lognormal(mu=log($1), sigma=log($2)/" + Z95 + ")", "median", "ef,errorfactor");
    add(
        "lognormal(mu=log($1) - (log($2)/" + Z95 + ")^2/2, sigma=log($2)/" + Z95 + ")",
        MEAN,
        "ef,errorfactor");
    add("lognormal(mu=log($1) - log(1 + ($2/$1)^2)/2, sigma=sqrt(log(1 + ($2/$1)^2)))", MEAN, SD);
    add("lognormal(mu=log($1) - log(1 + $2^2)/2, sigma=sqrt(log(1 + $2^2)))", MEAN, "cv");

    add("normal(mean=$1, sd=$2)", ",mu,m,loc," + MEAN, SD + ",sigma,s,scale");
    add("normal(mean=$1, sd=sqrt($2))", ",mu,m," + MEAN, VARIANCE);
    add("uniform(min=$1, max=$2)", ",a," + LEAST, "b," + MOST);
    add("uniform(min=$1, max=$1 + $2)", "loc", "scale");
    add("triangular(min=$1, mode=$2, max=$3)", "a," + LEAST, "mode,m,peak,mostlikely", "b," + MOST);
    add("triangular(min=$2, mode=$2 + $1*$3, max=$2 + $3)", ",c", "loc", "scale");
    add("triangular(min=0, mode=$1*$2, max=$2)", ",c", "scale");
    // Books differ on whether b or c is the mode, but it cannot be the greater.
    add("triangular(min=$1, mode=min($2, $3), max=max($2, $3))", "a", "b", "c");
    add("deterministic(value=$1)", ",value,t,time,d,c,delay,duration," + MEAN);
    add("beta(a=$1, b=$2)", "a,alpha,shape1", "b,beta,shape2");
    add("pareto(shape=$1, scale=$2)", ",shape,alpha,a,b", "scale,xm,xmin,min");
    add("loglogistic(shape=$1, scale=$2)", ",shape,beta,c", "scale,alpha,median");
    FORMS.add(form("rayleigh", filling("weibull(shape=2, scale=$1*sqrt(2))"), "sigma,scale,mode"));
  }

  private LawForms() {}

  private static void add(String law, String... slots) {
    FORMS.add(form(law.substring(0, law.indexOf('(')), filling(law), slots));
  }

  private static Form form(String family, Function<List<String>, String> law, String... slots) {
    return new Form(
        family, Arrays.stream(slots).map(names -> List.of(names.split(","))).toList(), law);
  }

  /** A value that is more than a number or a name gets brackets, unless it is a whole argument. */
  private static Function<List<String>, String> filling(String law) {
    return values ->
        SLOT.matcher(law)
            .replaceAll(
                slot -> {
                  String value = values.get(Integer.parseInt(slot.group(1)) - 1);
                  boolean alone =
                      "=(".indexOf(law.charAt(slot.start() - 1)) >= 0
                          && ",)".indexOf(law.charAt(slot.end())) >= 0;
                  return Matcher.quoteReplacement(
                      alone || value.matches("[\\w.]+") ? value : "(" + value + ")");
                });
  }

  private static String weibullOfMean(List<String> values) {
    double shape =
        PrintedNumber.of(values.get(0))
            .map(PrintedNumber::value)
            .filter(value -> value >= 0.01 && Double.isFinite(value))
            .orElseThrow(
                () ->
                    new FormulaException(
                        "a Weibull law that is given by its mean needs a number from 0.01 up as its shape",
                        "Write it like weibull(shape=2, scale=100)."));
    return filling("weibull(shape=$1, scale=$2/" + Digits.exact(new Weibull(shape, 1).mean()) + ")")
        .apply(values);
  }

  /** The law of the family that the arguments give, if they can mean only one. */
  static Optional<String> law(String family, WrittenCall call) {
    return FORMS.stream()
        .filter(form -> form.family.equals(family))
        .flatMap(form -> form.apply(call).stream())
        .findFirst();
  }

  /** Whether the arguments are named as a mean and a standard deviation. */
  static boolean areMoments(WrittenCall call) {
    return form("", values -> "", MEAN, SD).apply(call).isPresent();
  }

  /** Whether some law has an argument of that name. */
  static boolean knows(String label) {
    return !label.isEmpty()
        && FORMS.stream()
            .flatMap(form -> form.slots.stream())
            .anyMatch(names -> names.contains(label));
  }
}
