package org.sojourn.report;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sojourn.model.Model;
import org.sojourn.model.PetriNet;
import org.sojourn.model.SemiMarkovProcess;
import org.sojourn.model.Transition;
import org.sojourn.model.TransitionKind;

/**
 * The published methods, each with the words by which a table's title or notes tell that it was
 * used. So a report cites what solved this study, and not all that might have.
 */
enum Method {
  LONG_RUN(
      "long-run|limiting distribution|markings, of which",
      "The long run is solved by elimination without subtraction where that fits, and else by iteration",
      "Grassmann, Taksar and Heyman, “Regenerative analysis and steady state distributions for Markov chains”, Operations Research 33(5), 1985",
      "Stewart, “Introduction to the Numerical Solution of Markov Chains”, Princeton University Press, 1994"),
  SEMI_MARKOV(
      "first-passage equations|first passage|a process",
      "Kernels, limits and first passages follow the theory of semi-Markov processes",
      "Limnios and Oprişan, “Semi-Markov Processes and Reliability”, Birkhäuser, 2001"),
  RENEWAL(
      "renewal equations",
      "The renewal equations are solved by collocation",
      "Brunner, “Collocation Methods for Volterra Integral and Related Functional Differential Equations”, Cambridge University Press, 2004"),
  UNIFORMISATION(
      "uniformisation",
      "Markov chains are followed over time by uniformisation",
      "Jensen, “Markoff chains as an aid in the study of Markoff processes”, Skandinavisk Aktuarietidskrift 36, 1953",
      "Fox and Glynn, “Computing Poisson probabilities”, Communications of the ACM 31(4), 1988"),
  KRYLOV(
      "a Krylov method",
      "Stiff chains are followed over long times by a shift-and-invert Krylov method",
      "Van den Eshof and Hochbruck, “Preconditioning Lanczos approximations to the matrix exponential”, SIAM Journal on Scientific Computing 27(4), 2006"),
  STOCHASTIC_NET(
      "a stochastic net",
      "Immediate and exponential transitions fire as in generalised stochastic Petri nets",
      "Ajmone Marsan, Conte and Balbo, “A class of generalized stochastic Petri nets for the performance evaluation of multiprocessor systems”, ACM Transactions on Computer Systems 2(2), 1984"),
  GENERAL_DELAYS(
      "a net with general delays",
      "A net with one general delay at a time is solved as a Markov regenerative process",
      "German, “Performance Analysis of Communication Systems: Modeling with Non-Markovian Stochastic Petri Nets”, Wiley, 2000"),
  NET_THEORY(
      "liveness|siphons",
      "Reachability, liveness, siphons and traps have their usual definitions",
      "Murata, “Petri nets: properties, analysis and applications”, Proceedings of the IEEE 77(4), 1989"),
  INVARIANTS(
      "place invariants",
      "Invariants are found by elimination on the incidence matrix",
      "Martínez and Silva, “A simple and fast algorithm to obtain all invariants of a generalised Petri net”, in Application and Theory of Petri Nets, 1982"),
  PROPAGATION(
      "propagated|normalised:",
      "Probabilities are propagated through the net by sums and products",
      "Karousou, “Development of vessel collision avoidance model with emphasis on the Role of Human Factor”, diploma thesis, National Technical University of Athens"),
  SIMULATION(
      "simulated:|by simulation|chance of each advice|spread of the measures",
      "Simulations and samples are independent replications",
      "Law, “Simulation Modeling and Analysis”, 5th edition, McGraw-Hill, 2015"),
  REGENERATION(
      "regenerative cycles",
      "The long run of a process is simulated in regenerative cycles",
      "Crane and Iglehart, “Simulating stable stochastic systems: III. Regenerative processes and discrete-event simulations”, Operations Research 23(1), 1975"),
  SPLITTING(
      "histories were split",
      "Rare events are simulated by splitting",
      "Kahn and Harris, “Estimation of particle transmission by random sampling”, National Bureau of Standards Applied Mathematics Series 12, 1951"),
  SHARES(
      "chance of each advice",
      "The intervals of shares are score intervals",
      "Wilson, “Probable inference, the law of succession, and statistical inference”, Journal of the American Statistical Association 22(158), 1927"),
  SOBOL(
      "variance",
      "The shares of the variance are first-order Sobol indices",
      "Saltelli, Annoni, Azzini, Campolongo, Ratto and Tarantola, “Variance based sensitivity analysis of model output. Design and estimator for the total sensitivity index”, Computer Physics Communications 181(2), 2010"),
  ELASTICITIES(
      "extrapolated differences",
      "Elasticities are extrapolated differences",
      "Richardson and Gaunt, “The deferred approach to the limit”, Philosophical Transactions of the Royal Society A 226, 1927"),
  LIKELIHOOD(
      "maximum likelihood",
      "Laws are fitted to censored times by maximum likelihood",
      "Lawless, “Statistical Models and Methods for Lifetime Data”, 2nd edition, Wiley, 2003"),
  BOOTSTRAP(
      "bootstrap",
      "The intervals of results from a log are bootstrap percentiles",
      "Efron and Tibshirani, “An Introduction to the Bootstrap”, Chapman and Hall, 1993"),
  POLICY_ITERATION(
      "policy iteration",
      "The best policy is found by policy iteration",
      "Puterman, “Markov Decision Processes: Discrete Stochastic Dynamic Programming”, Wiley, 1994"),
  BOUNDS(
      "the margin is how far|: from the|: by the",
      "The bounds of measures and margins follow by interval arithmetic",
      "Moore, “Interval Analysis”, Prentice-Hall, 1966");

  private final Pattern sign;
  private final String use;
  private final List<String> sources;

  Method(String sign, String use, String... sources) {
    this.sign = Pattern.compile(sign, Pattern.CASE_INSENSITIVE);
    this.use = use;
    this.sources = List.of(sources);
  }

  static List<Method> usedIn(Report report) {
    String said =
        report.parts().stream()
            .flatMap(
                part ->
                    Stream.concat(
                        part.result().tables().stream()
                            .flatMap(
                                table ->
                                    Stream.concat(
                                        Stream.of(table.title()), table.notes().stream())),
                        part.source().stream()
                            .flatMap(from -> from.selection().models(from.study()).stream())
                            .map(Method::kind)))
            .collect(Collectors.joining("\n"));
    return Arrays.stream(values()).filter(method -> method.sign.matcher(said).find()).toList();
  }

  private static String kind(Model model) {
    if (!(model instanceof PetriNet net)) {
      return model instanceof SemiMarkovProcess ? "a process" : "";
    }
    Set<TransitionKind> kinds =
        net.getTransitions().stream().map(Transition::getKind).collect(Collectors.toSet());
    return kinds.contains(TransitionKind.GENERAL)
        ? "a net with general delays"
        : kinds.contains(TransitionKind.EXPONENTIAL) ? "a stochastic net" : "";
  }

  /** What it was used for, and its sources. */
  String sentence() {
    return use + ". " + String.join("; ", sources) + ".";
  }
}
