package org.sojourn.core.io;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.xmi.FeatureNotFoundException;
import org.eclipse.emf.ecore.xmi.IllegalValueException;
import org.eclipse.emf.ecore.xmi.UnresolvedReferenceException;
import org.eclipse.emf.ecore.xmi.XMIException;
import org.eclipse.emf.ecore.xmi.XMLHelper;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.SAXXMIHandler;
import org.sojourn.core.ModelKind;
import org.sojourn.core.Names;
import org.sojourn.core.Sojourn;
import org.sojourn.core.StudyException;
import org.sojourn.core.evaluation.Needs;
import org.sojourn.model.Study;
import org.sojourn.model.StudyPackage;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;

/** Reads a study strictly: it stops at the first thing that it would otherwise drop or fetch. */
final class StudyHandler extends SAXXMIHandler {
  private static final String RESTORE = "Restore it from a copy, or mend that line.";

  private static final Pattern PREFIXED =
      Pattern.compile("xmlns:.*|xmi:(id|version|type)|xsi:(type|nil|schemaLocation)");

  private final Map<EObject, Integer> lines;

  /** For each open element, the features that it has been given. */
  private final Deque<Set<String>> features = new ArrayDeque<>();

  private boolean started;

  StudyHandler(
      XMLResource resource, XMLHelper helper, Map<?, ?> options, Map<EObject, Integer> lines) {
    super(resource, helper, options);
    this.lines = lines;
  }

  @Override
  public void startElement(String namespace, String localName, String name, Attributes attributes)
      throws SAXException {
    if (!started) {
      started = true;
      checkRoot(name, attributes);
    }
    if (attributes.getValue("href") != null || name.startsWith("xmi:")) {
      throw refusal("a study cannot refer to other files or hold XMI extensions");
    }
    String id = attributes.getValue("xmi:id");
    if (id != null && xmlResource.getEObject(id) != null) {
      throw refusal("the id " + Names.quote(id) + " is used twice");
    }
    checkOnce(name);
    Set<String> given = new HashSet<>();
    for (int i = 0; i < attributes.getLength(); i++) {
      String attribute = attributes.getQName(i);
      if (attribute.contains(":") && !PREFIXED.matcher(attribute).matches()) {
        throw refusal(Names.quote(attribute) + " has no place here in a study");
      }
      given.add(attribute);
    }
    features.push(given);
    super.startElement(namespace, localName, name, attributes);
  }

  /** EMF would let the last of two values win. */
  private void checkOnce(String name) {
    EObject parent = objects.peekEObject();
    EStructuralFeature feature =
        parent == null ? null : parent.eClass().getEStructuralFeature(name);
    if (feature != null && !feature.isMany() && !features.element().add(name)) {
      throw refusal("the " + name + " is given twice");
    }
  }

  @Override
  public void endElement(String namespace, String localName, String name) {
    features.pop();
    super.endElement(namespace, localName, name);
  }

  @Override
  public void characters(char[] characters, int start, int length) {
    String found = new String(characters, start, length).strip();
    if (text == null && !found.isEmpty()) {
      throw refusal("the text " + Names.quote(found) + " has no place here in a study");
    }
    super.characters(characters, start, length);
  }

  private void checkRoot(String name, Attributes attributes) {
    if (!name.endsWith(":Study")) {
      throw StudyException.at(getLineNumber(), "the file is not a Sojourn study", "");
    }
    String version = Objects.requireNonNullElse(attributes.getValue("formatVersion"), "");
    if (!version.matches("[1-9]\\d{0,8}")) {
      throw refusal("the study has no valid formatVersion");
    }
    if (Integer.parseInt(version) > Sojourn.FORMAT_VERSION) {
      throw StudyException.at(
          0,
          "the study has format version "
              + version
              + ", and this Sojourn reads up to version "
              + Sojourn.FORMAT_VERSION,
          "Open it with a newer Sojourn.");
    }
  }

  @Override
  protected void handleObjectAttribs(EObject element) {
    lines.put(element, getLineNumber());
    super.handleObjectAttribs(element);
  }

  @Override
  protected void setValueFromId(EObject element, EReference reference, String ids) {
    if (ids.contains("#") || ids.contains(":") || ids.contains("/")) {
      throw refusal(Names.quote(ids) + " is not the id of an element in this file");
    }
    if (!reference.isMany() && ids.strip().contains(" ")) {
      throw refusal(
          "the " + reference.getName() + " must be one element, but is " + Names.quote(ids));
    }
    super.setValueFromId(element, reference, ids);
  }

  /** EMF would try to load an unknown namespace from its address. */
  @Override
  protected EPackage getPackageForURI(String namespace) {
    if (StudyPackage.eNS_URI.equals(namespace)) {
      return StudyPackage.eINSTANCE;
    }
    return ModelKind.packages().stream()
        .filter(types -> types.getNsURI().equals(namespace))
        .findFirst()
        .orElseThrow(() -> missing(String.valueOf(namespace)));
  }

  /** The study cannot be opened without the model, as saving it would then lose that. */
  private StudyException missing(String namespace) {
    Optional<String> plugin =
        xmlResource.getContents().stream()
            .filter(Study.class::isInstance)
            .flatMap(study -> Needs.pluginOf((Study) study, namespace).stream())
            .findFirst();
    return plugin
        .map(
            name ->
                StudyException.at(
                    getLineNumber(),
                    "the study holds a model that needs the plug-in "
                        + name
                        + ", which is not installed",
                    "Put its jar into the folder dropins."))
        .orElseGet(
            () ->
                StudyException.at(
                    getLineNumber(),
                    "the namespace "
                        + Names.quote(namespace)
                        + " is not Sojourn's, nor that of an installed plug-in",
                    "Open the study in a Sojourn that has this kind of model, or mend that line."));
  }

  @Override
  public void error(XMIException fault) {
    String cause = "this is not a valid part of a study";
    if (fault instanceof FeatureNotFoundException unknown) {
      cause = Names.quote(unknown.getName()) + " has no place here in a study";
    } else if (fault instanceof UnresolvedReferenceException dangling) {
      cause = "no element has the id " + Names.quote(dangling.getReference());
    } else if (fault instanceof IllegalValueException illegal) {
      Object value = illegal.getValue();
      cause =
          (value instanceof EObject element
                  ? Names.describe(element)
                  : Names.quote(String.valueOf(value)))
              + " cannot be the "
              + illegal.getFeature().getName();
    }
    throw StudyException.at(Math.max(0, fault.getLine()), cause, RESTORE);
  }

  private StudyException refusal(String cause) {
    return StudyException.at(getLineNumber(), cause, RESTORE);
  }
}
