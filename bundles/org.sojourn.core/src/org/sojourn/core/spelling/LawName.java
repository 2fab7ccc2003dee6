package org.sojourn.core.spelling;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What the word before a law's bracket says.
 *
 * @param family Sojourn's name for the family
 * @param order the names of the arguments by position, if the word is that of a program which fixes
 *     them; empty if it does not
 */
record LawName(String family, List<String> order) {
  /** Stands in an order for R's first argument, which is a time or a number of draws. */
  static final String POINT = "x";

  private static final Map<String, LawName> BY_KEY = new HashMap<>();
  private static final Pattern PACKAGE =
      Pattern.compile(
          "(?:((?:scipy\\.)?stats\\.|scipy\\.|ss\\.|st\\.)|((?:np|numpy)\\.random\\.|rng\\.)|stats::)(.*)");

  static {
    words("exponential", "exp expo negexp negativeexponential");
    words("weibull", "weib wbl wei w weibull2p weibull3p");
    words("gamma", "gam gamm ga");
    words("erlang", "erl");
    words("lognormal", "logn ln lnorm");
    words("normal", "n norm gauss gaussian");
    words("uniform", "u unif uni rectangular");
    words("triangular", "tri tria triangle");
    words("deterministic", "const constant fixed fix det d dirac delta degenerate exactly");
    words("loglogistic", "llogis");
    words("pareto", "");
    words("beta", "");
    words("rayleigh", "");

    r("exp", "exponential", "rate");
    r("weibull", "weibull", "shape scale");
    r("gamma", "gamma", "shape rate");
    r("lnorm", "lognormal", "meanlog sdlog");
    r("norm", "normal", "mean sd");
    r("unif", "uniform", "min max");
    r("beta", "beta", "shape1 shape2");

    function("expon scipyexpon", "exponential", "loc scale");
    function("weibullmin scipyweibullmin", "weibull", "c loc scale");
    function("lognorm scipylognorm", "lognormal", "s loc scale");
    function("fisk scipyfisk", "loglogistic", "c loc scale");
    function("scipygamma", "gamma", "a loc scale");
    function("scipyerlang", "erlang", "a loc scale");
    function("scipynorm", "normal", "loc scale");
    function("scipyuniform", "uniform", "loc scale");
    function("scipytriang", "triangular", "c loc scale");
    function("scipypareto", "pareto", "b loc scale");
    function("scipyrayleigh", "rayleigh", "loc scale");
    function("scipybeta", "beta", "a b");
    BY_KEY.put("triang", new LawName("triangular", List.of()));

    function("numpyexponential exprnd", "exponential", "scale");
    function("numpygamma gamrnd", "gamma", "shape scale");
    function("numpylognormal lognrnd", "lognormal", "mu sigma");
    function("numpynormal normrnd", "normal", "loc scale");
    function("numpyuniform unifrnd", "uniform", "low high");
    function("numpytriangular", "triangular", "left mode right");
    function("wblrnd", "weibull", "scale shape");
  }

  private static void words(String family, String others) {
    for (String word : (family + " " + others).split(" ")) {
      BY_KEY.put(word, new LawName(family, List.of()));
    }
  }

  private static void function(String words, String family, String order) {
    for (String word : words.split(" ")) {
      BY_KEY.put(word, new LawName(family, List.of(order.split(" "))));
    }
  }

  private static void r(String stem, String family, String order) {
    function("d# p# r#".replace("#", stem), family, POINT + " " + order);
  }

  /** The meaning of a word such as Weibull, Log-normal, rexp or scipy.stats.fisk. */
  static Optional<LawName> of(String word) {
    Matcher within = PACKAGE.matcher(word);
    String whole =
        within.matches()
            ? (within.group(1) != null ? "scipy" : within.group(2) != null ? "numpy" : "")
                + within.group(3)
            : word;
    return Optional.ofNullable(
        BY_KEY.get(WrittenCall.key(whole).replaceFirst("(distribution|dist|law)$", "")));
  }
}
