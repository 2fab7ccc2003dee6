package org.sojourn.tests.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sojourn.tests.support.Fixtures.CHECKOUT;

import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceFactoryImpl;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.sojourn.core.io.SafeXml;
import org.sojourn.design.EditServices;
import org.sojourn.design.NotationServices;
import org.sojourn.design.internal.HostServices;
import org.sojourn.design.internal.NoteServices;
import org.sojourn.design.internal.TableServices;
import org.sojourn.model.StudyPackage;
import org.sojourn.model.TransitionKind;
import org.sojourn.model.edit.Labels;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** Checks the viewpoint without Sirius, which itself would miss a wrong name in an expression. */
class ViewpointTest {
  private static final Path BUNDLES = CHECKOUT.resolve("bundles");
  private static final Path ODESIGN =
      BUNDLES.resolve("org.sojourn.design/description/sojourn.odesign");
  private static final Pattern SERVICE =
      Pattern.compile("service:(?:(\\w+)\\.)?(\\w+)(?:\\((.*)\\))?");

  /** The variables that Sirius defines without a declaration in the tool. */
  private static final Set<String> IMPLICIT = Set.of("preSource", "preTarget", "arg0");

  /** What no diagram or table of Sirius shows. The pages and Properties edit these beside it. */
  private static final Set<String> ON_PAGES =
      Set.of(
          "Alternative",
          "ChoiceDecision",
          "ColourSet",
          "Dimension",
          "Measure",
          "PublishedFigure",
          "Reward",
          "RewardItem",
          "Run",
          "RunOption",
          "Threshold",
          "ThresholdDecision");

  /** What is shown as a part of another element: a cell, a place, a label or a colour. */
  private static final Set<String> PARTS =
      Set.of("Assignment", "Point", "MovedLabel", "StateGroup");

  /** An attribute of the viewpoint, with the class that its element is about. */
  private record Use(String attribute, String value, String domainClass, String representation) {}

  private static List<Use> uses() throws IOException, SAXException {
    List<Use> uses = new ArrayList<>();
    Deque<String> classes = new ArrayDeque<>(List.of(""));
    SafeXml.parser()
        .parse(
            ODESIGN.toFile(),
            new DefaultHandler() {
              private String representation = "";

              @Override
              public void startElement(
                  String namespace, String localName, String name, Attributes attributes) {
                classes.push(
                    Objects.requireNonNullElse(attributes.getValue("domainClass"), classes.peek()));
                representation =
                    name.equals("ownedRepresentations") ? classes.peek() : representation;
                IntStream.range(0, attributes.getLength())
                    .forEach(
                        i ->
                            uses.add(
                                new Use(
                                    attributes.getQName(i),
                                    attributes.getValue(i),
                                    classes.peek(),
                                    representation)));
              }

              @Override
              public void endElement(String namespace, String localName, String name) {
                classes.pop();
              }
            });
    return uses;
  }

  static List<Method> services() {
    return Stream.of(
            EditServices.class,
            NotationServices.class,
            HostServices.class,
            NoteServices.class,
            TableServices.class)
        .flatMap(
            type ->
                Arrays.stream(type.getMethods())
                    .filter(
                        method ->
                            method.getDeclaringClass() == type
                                && !Modifier.isStatic(method.getModifiers())))
        .toList();
  }

  private static EClass type(String name) {
    return assertInstanceOf(
        EClass.class,
        StudyPackage.eINSTANCE.getEClassifier(name.replaceFirst("^model::", "")),
        name);
  }

  @Test
  void everyServiceThatIsCalledExistsAndEveryOneIsCalled() throws IOException, SAXException {
    Set<String> variables =
        uses().stream()
            .filter(use -> use.attribute.equals("name"))
            .map(Use::value)
            .collect(Collectors.toSet());
    Set<String> called = new TreeSet<>();
    for (Use use : uses().stream().filter(each -> each.value.startsWith("service:")).toList()) {
      Matcher call = SERVICE.matcher(use.value);
      assertTrue(call.matches(), use.value);
      List<String> arguments =
          call.group(3) == null ? List.of() : List.of(call.group(3).split(", "));
      Stream.concat(Stream.ofNullable(call.group(1)), arguments.stream())
          .forEach(
              name -> assertTrue(variables.contains(name) || IMPLICIT.contains(name), use.value));
      called.add(call.group(2) + "/" + (1 + arguments.size()));
    }
    assertEquals(
        services().stream()
            .filter(method -> !method.isAnnotationPresent(Deprecated.class))
            .map(method -> method.getName() + "/" + method.getParameterCount())
            .collect(Collectors.toCollection(TreeSet::new)),
        called);
    services()
        .forEach(
            method ->
                assertTrue(
                    EObject.class.isAssignableFrom(method.getParameterTypes()[0]),
                    method.getName()));
  }

  @Test
  void everyClassFeatureAndIconResolves() throws IOException, SAXException {
    for (Use use : uses()) {
      if (use.attribute.equals("domainClass") || use.attribute.equals("targetClass")) {
        type(use.value);
      }
      if (use.value.startsWith("feature:")) {
        EClass owner =
            type(
                use.attribute.equals("semanticCandidatesExpression")
                    ? use.representation
                    : use.domainClass);
        assertNotNull(
            owner.getEStructuralFeature(use.value.substring("feature:".length())), use.toString());
      }
      if (use.attribute.endsWith("Path")) {
        assertTrue(Files.exists(BUNDLES.resolve(use.value.substring(1))), use.value);
      }
    }
  }

  private static Set<String> values(String attribute) throws IOException, SAXException {
    return uses().stream()
        .filter(use -> use.attribute.equals(attribute))
        .map(Use::value)
        .collect(Collectors.toCollection(TreeSet::new));
  }

  @Test
  void everyTypeOfTheFormatHasAMappingOrAPlaceBesideIt() throws IOException, SAXException {
    assertEquals(
        StudyPackage.eINSTANCE.getEClassifiers().stream()
            .filter(each -> each instanceof EClass type && !type.isAbstract())
            .map(EClassifier::getName)
            .filter(name -> !ON_PAGES.contains(name) && !PARTS.contains(name))
            .map(name -> "model::" + name)
            .collect(Collectors.toCollection(TreeSet::new)),
        values("domainClass"));
  }

  @Test
  void everyKindOfNodeAndNoteHasATool() throws IOException, SAXException {
    Set<String> tools = values("browseExpression");
    Stream.concat(
            TransitionKind.VALUES.stream().map(kind -> Labels.capitalised(kind.getName())),
            StudyPackage.eINSTANCE.getEClassifiers().stream()
                .filter(
                    each ->
                        each instanceof EClass type
                            && !type.isAbstract()
                            && type != StudyPackage.Literals.TRANSITION
                            && (StudyPackage.Literals.NODE.isSuperTypeOf(type)
                                || StudyPackage.Literals.NOTE.isSuperTypeOf(type)))
                .map(EClassifier::getName))
        .forEach(kind -> assertTrue(tools.contains("service:add" + kind), kind));
  }

  @Test
  void itNamesEveryClassOfServices() throws IOException, SAXException {
    assertEquals(
        services().stream()
            .map(method -> method.getDeclaringClass().getName())
            .collect(Collectors.toSet()),
        values("qualifiedClassName"));
  }

  @Test
  @EnabledIfSystemProperty(named = "sirius.metamodel", matches = ".+")
  void itIsValidBySiriussMetamodel() throws IOException {
    ResourceSet resources = new ResourceSetImpl();
    resources
        .getResourceFactoryRegistry()
        .getExtensionToFactoryMap()
        .put("*", new XMIResourceFactoryImpl());
    resources
        .getPackageRegistry()
        .put("platform:/plugin/org.eclipse.emf.ecore/model/Ecore.ecore", EcorePackage.eINSTANCE);
    resources.getPackageRegistry().put(StudyPackage.eNS_URI, StudyPackage.eINSTANCE);
    Path folder = CHECKOUT.resolve(System.getProperty("sirius.metamodel")).toRealPath();
    try (Stream<Path> files = Files.walk(folder)) {
      files
          .filter(file -> file.toString().endsWith(".ecore"))
          .forEach(file -> resources.getResource(URI.createFileURI(file.toString()), true));
    }
    EcoreUtil.resolveAll(resources);
    resources
        .getAllContents()
        .forEachRemaining(
            part -> {
              if (part instanceof EPackage each) {
                resources.getPackageRegistry().put(each.getNsURI(), each);
              }
              // Sirius computes these in code that is not here.
              if (part instanceof EStructuralFeature feature && feature.isTransient()) {
                feature.setLowerBound(0);
              }
            });
    Resource viewpoint = resources.getResource(URI.createFileURI(ODESIGN.toString()), true);
    assertEquals(
        List.of(),
        Diagnostician.INSTANCE.validate(viewpoint.getContents().get(0)).getChildren().stream()
            .map(Diagnostic::getMessage)
            .toList());
  }
}
